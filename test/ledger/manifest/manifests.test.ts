import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { encode, toHex, v } from "../../../index.js";
import { formatManifest, parseManifest, readTransaction } from "../../../ledger/index.js";
import { isInstructions, isManifestText } from "../../../ledger/manifest/detect.js";
import { instructionForms } from "../../../ledger/manifest/instructions.js";
import { enumIds } from "../../../ledger/manifest/parse/enum-ids.js";
import { shortCommands } from "../../../ledger/manifest/short-commands.js";
import { refusal } from "../../support/refusal.js";
import { ALICE, PACKAGE, sampleV2, XRD } from "../transactions/samples.js";
import { toolkitCompile, toolkitDecompile } from "./toolkit.js";

const [CHILD] = readTransaction(sampleV2).children;
const instructions = (...list) => ({ dialect: "manifest" as const, value: v.array("Enum", list) });
const compiled = (text) => toHex(encode(parseManifest(text).instructions));

const take = (name) => `TAKE_ALL_FROM_WORKTOP Address("${XRD}") Bucket("${name}");`;
const prove = (bucket, name) => `CREATE_PROOF_FROM_BUCKET_OF_ALL Bucket("${bucket}") Proof("${name}");`;
const call = (...args) => `CALL_METHOD Address("${ALICE}") "m" ${args.join(" ")};`;
const allocate = `ALLOCATE_GLOBAL_ADDRESS Address("${PACKAGE}") "B" AddressReservation("r") NamedAddress("a");`;
const burn = 'BURN_RESOURCE Bucket("b");';

describe("the life of objects", () => {
  it.each([
    [take("b"), prove("b", "p"), 'DROP_PROOF Proof("p");', burn],
    [take("b"), prove("b", "p"), 'PUSH_TO_AUTH_ZONE Proof("p");', burn],
    [take("b"), prove("b", "p"), prove("b", "q"), "DROP_ALL_PROOFS;", burn],
    [take("b"), prove("b", "p"), "DROP_NAMED_PROOFS;", prove("b", "q"), "DROP_NAMED_PROOFS;", burn],
    [take("b"), prove("b", "b"), call('Proof("b")', "Bucket(0u32)")],
    [take("b"), prove("b", "p"), 'POP_FROM_AUTH_ZONE Proof("q");', 'DROP_PROOF Proof("p");', burn],
    [allocate, call('AddressReservation("r")', 'NamedAddress("a")'), 'CALL_FUNCTION NamedAddress("a") "B" "f";'],
    [take("__proto__"), take(""), call('Array<Bucket>(Bucket(""), Bucket("__proto__"))')],
  ])("takes sequence %#, as the toolkit does", (...lines) => {
    expect(compiled(lines.join("\n"))).toBe(toolkitCompile(lines.join("\n"), 2));
  });

  it.each([
    ["not defined", take("a"), burn],
    ["not defined", call("NamedAddress(0u32)")],
    ["defined twice", take("b"), burn, take("b")],
    ["used up already", take("b"), call('Bucket("b")', 'Some(Bucket("b"))')],
    ["used up already", take("b"), burn, prove("b", "p")],
    ["used up already", allocate, call('AddressReservation("r")'), call('AddressReservation("r")')],
    ["used up already", take("b"), prove("b", "p"), "DROP_ALL_PROOFS;", 'DROP_PROOF Proof("p");'],
    ["proof of it is alive", take("b"), prove("b", "p"), "DROP_AUTH_ZONE_PROOFS;", burn],
    [
      "proof of it is alive",
      take("b"),
      prove("b", "p"),
      'CLONE_PROOF Proof("p") Proof("q");',
      call('Proof("p")'),
      burn,
    ],
    ["lone surrogate", take("\\ud800")],
    ["a new name", `TAKE_ALL_FROM_WORKTOP Address("${XRD}") Bucket(0u32);`],
    ["a static address", allocate, 'ASSERT_WORKTOP_CONTAINS_ANY NamedAddress("a");'],
    ["IsGlobalResourceManager", `ASSERT_WORKTOP_CONTAINS_ANY Address("${ALICE}");`],
    ["IsProof", take("b"), 'DROP_PROOF Bucket("b");'],
    ['expected Decimal, found ";"', `ASSERT_WORKTOP_CONTAINS Address("${XRD}");`],
    ['";" before the next command', call().slice(0, -1), "DROP_ALL_PROOFS;"],
    ["a command", "DROP_ALL_PROOFS;", "drop_all_proofs;"],
    ["a command", "# nothing"],
  ])("refuses at the last line, saying %s, as the toolkit refuses", (words, ...lines) => {
    const error = refusal(() => parseManifest(lines.join("\n")));
    expect([error.line, error.message]).toEqual([lines.length, expect.stringContaining(words)]);
    expect(toolkitCompile(lines.join("\n"), 2)).toBeUndefined();
  });

  it("sees what a short command uses up, which the toolkit overlooks", () => {
    const text = `${take("b")} SET_METADATA Address("${ALICE}") Bucket("b");\n${burn}`;
    expect(refusal(() => parseManifest(text)).line).toBe(2);
  });

  it("writes an object that nothing made as its number, as the toolkit does", () => {
    const bytes = encode(instructions(v.enum(0x03, [v.bucket(5)])));
    expect(formatManifest(bytes)).toBe(toolkitDecompile(bytes, 1));
  });
});

describe("V2 and system manifests", () => {
  const lines = (...list) => `${list.join("\n")}\n`;

  it("has children, assertions and yields", () => {
    const text = lines(
      ...["USE_CHILD", '    NamedIntent("intent1")', `    Intent("${CHILD}")`, ";"],
      "ASSERT_WORKTOP_IS_EMPTY;",
      ...["ASSERT_WORKTOP_RESOURCES_INCLUDE", "    Map<Address, Enum>()", ";"],
      ...["YIELD_TO_CHILD", '    NamedIntent("intent1")', "    7u8", ";"],
      ...["VERIFY_PARENT", "    Enum<0u8>()", ";"],
      "YIELD_TO_PARENT;",
    );
    const parsed = parseManifest(text);
    expect(parsed).toMatchObject({ children: [CHILD], version: 2, network: 2 });
    expect(compiled(text)).toBe("4d202205080123802200090123802200610209000000002101070762012200006001" + "2100");
    expect(formatManifest(parsed.instructions, parsed)).toBe(text);
  });

  it("only borrows the bucket of an assertion, and holds a constraint to its type", () => {
    const assert = (constraint) => `${take("b")} ASSERT_BUCKET_CONTENTS Bucket("b") ${constraint}; ${burn}`;
    const ids = (second) => `Array<NonFungibleLocalId>(NonFungibleLocalId("#1#"), NonFungibleLocalId("${second}"))`;
    expect(parseManifest(assert(`Enum<ResourceConstraint::ExactNonFungibles>(${ids("#2#")})`)).version).toBe(2);
    expect(refusal(() => parseManifest(assert(`Enum<3u8>(${ids("#1#")})`))).code).toBe("DUPLICATE_KEY");
    expect(refusal(() => parseManifest(assert("Enum<9u8>()"))).code).toBe("TYPE_MISMATCH");
    expect(refusal(() => parseManifest('YIELD_TO_CHILD NamedIntent("x");')).message).toContain("not defined");
  });

  const child = (name, id = CHILD) => `USE_CHILD NamedIntent("${name}") Intent("${id}");`;
  const preallocate = `USE_PREALLOCATED_ADDRESS Address("${PACKAGE}") "B" AddressReservation("r") Address("${XRD}");`;

  it.each([
    ["defined twice", child("a"), child("b")],
    ["defined twice", child("a"), child("b", CHILD.toUpperCase())],
    ["a name, in quotes", child("a"), "YIELD_TO_CHILD NamedIntent(0u32);"],
    ["cannot have USE_PREALLOCATED_ADDRESS", preallocate, "DROP_ALL_PROOFS;", "YIELD_TO_PARENT;"],
    ["cannot have USE_PREALLOCATED_ADDRESS", preallocate, "ASSERT_WORKTOP_IS_EMPTY;"],
    ["cannot have USE_PREALLOCATED_ADDRESS", preallocate, child("a")],
    ["cannot have USE_PREALLOCATED_ADDRESS", child("a"), preallocate],
  ])("refuses at the last line, saying %s, what Rust compiles as no kind of manifest", (words, ...list) => {
    const { code, line, message } = refusal(() => parseManifest(list.join("\n")));
    expect([code, line, message]).toEqual(["INVALID_MANIFEST", list.length, expect.stringContaining(words)]);
  });

  it("writes a child that is not declared as its number", () => {
    const yields = instructions(...[0, 1].map((index) => v.enum(0x61, [v.u32(index), v.tuple([])])));
    const names = (options) => formatManifest(yields, options).match(/(?<=YIELD_TO_CHILD\s+)\S+/g);
    expect(names({})).toEqual(["NamedIntent(0u32)", "NamedIntent(1u32)"]);
    expect(names({ children: [CHILD] })).toEqual(['NamedIntent("intent1")', "NamedIntent(1u32)"]);
  });

  it("numbers the reservations of preallocated addresses first", () => {
    const blueprint = [`    Address("${PACKAGE}")`, '    "A\\"B"'];
    const text = lines(
      ...[
        "USE_PREALLOCATED_ADDRESS",
        ...blueprint,
        '    AddressReservation("reservation1")',
        `    Address("${XRD}")`,
        ";",
      ],
      ...[
        "ALLOCATE_GLOBAL_ADDRESS",
        ...blueprint,
        '    AddressReservation("reservation2")',
        '    NamedAddress("address1")',
        ";",
      ],
      ...["CREATE_ACCOUNT_ADVANCED", '    AddressReservation("reservation1")', ";"],
    );
    const parsed = parseManifest(text);
    expect(parsed.preallocatedAddresses).toEqual([{ package: PACKAGE, blueprint: 'A"B', address: XRD }]);
    expect(compiled(text)).toMatch(/^4d20220251.*21018800000000$/);
    expect(formatManifest(parsed.instructions, { preallocatedAddresses: parsed.preallocatedAddresses })).toBe(text);
  });

  it("checks the children and addresses that it is given to write", () => {
    const write = (options) => refusal(() => formatManifest("4d2022015000", options)).code;
    expect(write({ children: [`${CHILD}");DROP_ALL_PROOFS`] })).toBe("INVALID_MANIFEST");
    expect(write({ children: CHILD })).toBe("INVALID_OPTION");
    expect(write({ children: [CHILD], network: "mainnet" })).toBe("WRONG_NETWORK");
    expect(write({ preallocatedAddresses: [{ package: XRD, blueprint: "B", address: XRD }] })).toBe("RULE_VIOLATION");
  });
});

it("refuses to write what Rust cannot", () => {
  const refused = [
    ["TYPE_MISMATCH", v.enum(0x07)],
    ["RULE_VIOLATION", v.enum(0x02, [v.address(ALICE)])],
    ["INVALID_MANIFEST", v.enum(0x02, [v.address(0)])],
    ["INVALID_MANIFEST", v.enum(0x41, [v.address(ALICE), v.string("m"), v.u8(1)])],
  ];
  for (const [code, instruction] of refused) {
    const bytes = encode(instructions(instruction));
    expect(refusal(() => formatManifest(bytes)).code).toBe(code);
    expect(toolkitDecompile(bytes, 2)).toBeUndefined();
  }
});

it("nests an argument 20 deep, in both directions", () => {
  const nested = (depth) => call(`${"Some(".repeat(depth - 1)}1u8${")".repeat(depth - 1)}`);
  const limits = { maxDepth: 25 };
  expect(compiled(formatManifest(compiled(nested(20))))).toBe(toolkitCompile(nested(20), 2));
  expect(refusal(() => parseManifest(nested(21))).code).toBe("DEPTH_EXCEEDED");
  const { instructions: deep } = parseManifest(nested(21), { limits });
  expect(refusal(() => formatManifest(deep)).setting).toEqual({ name: "maxDepth" });
  expect(formatManifest(deep, { limits })).toContain("1u8");
});

it("reads a file from Windows, and counts its lines and columns as an editor does", () => {
  const text = readFileSync(new URL("../../../docs/examples/transfer.rtm", import.meta.url), "utf8");
  const saved = (content) => `\ufeff${content.replaceAll("\n", "\r\n")}`;
  expect(compiled(saved(text))).toBe(toolkitCompile(text, 2));
  expect(formatManifest(parseManifest(saved(text)).instructions)).toBe(toolkitDecompile(compiled(text), 2));
  expect(refusal(() => parseManifest(saved(text.replace('"25"', '"2,5"'))))).toMatchObject({ line: 6, column: 13 });
  expect(refusal(() => parseManifest(saved(" NOPE;")))).toMatchObject({ line: 1, column: 2 });
  expect(refusal(() => parseManifest("DROP_ALL_PROOFS;\rDROP_ALL_PROOFS\r\r"))).toMatchObject({ line: 2, column: 16 });
});

it("refuses a comment that a lone carriage return seems to end, as a wallet would read on", () => {
  const text = "DROP_ALL_PROOFS;\r# note\rDROP_NAMED_PROOFS;";
  expect(toolkitCompile(text, 2)).toBe(compiled("DROP_ALL_PROOFS; # note\r \r"));
  expect(refusal(() => parseManifest(text))).toMatchObject({ code: "INVALID_MANIFEST", line: 3, column: 1 });
  expect(isManifestText("# note\rDROP_ALL_PROOFS;")).toBe(true);
});

it.each(["# note\nDROP_ALL_PROOFS;\n", "DROP_ALL_PROOFS;\r\n", "\nDROP_ALL_PROOFS;", call()])(
  "names the cause where %j still has JSON's escapes",
  (text) => {
    const escaped = JSON.stringify(text).slice(1, -1);
    expect(refusal(() => parseManifest(escaped)).message).toContain("JSON's escapes");
    expect(isManifestText(escaped)).toBe(true);
  },
);

it("tells a misspelt command from a value, and from other text", () => {
  const commands = ["CALL METHOD", "call_method", "CallMethod", "CAL METHOD"].map((word) =>
    call().replace(/\w+/, word),
  );
  expect([...commands, "drop all proofs;"].filter((text) => !isManifestText(text))).toEqual([]);
  const values = [`Tuple (Address("${XRD}"), ";")`, 'None # Address("a");', '"DROP_ALL_PROOFS;\\n"'];
  expect([...values, "SELECT 1;", "call me", "#1#"].filter(isManifestText)).toEqual([]);
});

it("tells manifests from lone values", () => {
  expect(
    ["\ufeff# note\nCALL_METHOD", "NO_SUCH;", "Tuple()", "None", "4D2022", "", '"A_B"'].filter(isManifestText),
  ).toHaveLength(2);
  const hexes = ["4d2022015000", "4d202200", "5c2022015000", "4d2022010700", "4d0701", "zz"];
  expect(hexes.filter((hex) => isInstructions(hex))).toEqual([hexes[0]]);
});

it("the manual lists every command and every enum", () => {
  const page = readFileSync(new URL("../../../docs/manifests.md", import.meta.url), "utf8");
  const commands = [...instructionForms.values(), ...shortCommands].map(({ command }) => command);
  const enums = [...enumIds.keys()].map((name) => name.split("::")[0]);
  expect([...commands, ...enums].filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
