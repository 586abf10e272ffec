/** The source of each entry point of the package, by its name in `dist`. The build and the tests both read this. */
export const entries = {
  index: "index.ts",
  envelopes: "versioning/envelopes/index.ts",
  view: "tools/view/index.ts",
  ledger: "ledger/index.ts",
  react: "tools/react/index.ts",
  decimal: "ledger/decimal/index.ts",
  mini: "mini.ts",
  native: "ledger/native/index.ts",
  testing: "versioning/testing/index.ts",
};

/** The same by the name that a program imports. */
export const sourcesByImport = Object.fromEntries(
  Object.entries(entries).map(([name, source]) => [name === "index" ? "sbor-ts" : `sbor-ts/${name}`, source]),
);
