import type { TypeEntry } from "../../../schema/files/schema-entries.js";
import type { Type } from "../../../schema/type.js";
import { wellKnownNames } from "../../../schema/well-known.js";
import { escapeInvisible } from "../../../src/error.js";
import { addLimitFlags, gatewayOption, type SourceFlags } from "../flags.js";
import { usageProblem } from "../problem.js";
import { readTypeFiles, warnOfMissing } from "../read/type-files.js";
import { outline } from "../show/outline.js";
import { addExamples, SCHEMA_ARGUMENT, type Subcommand } from "./subcommand.js";

interface Flags extends SourceFlags {
  wellKnown?: boolean;
  json?: boolean;
}

export const typesCommand: Subcommand<Flags> = {
  name: "types",

  define(command) {
    command
      .summary("list the types that a schema or package can name")
      .description(
        "List what --type can name, each with an outline. A type without a name of its own goes by its index.",
      )
      .argument("[schema]", `${SCHEMA_ARGUMENT} (the default)`)
      .option("--well-known", "list the types that need no schema")
      .option("--json", "print a list of {selector, name, kind, root}")
      .addOption(gatewayOption());
    addLimitFlags(command);
    addExamples(command, {
      "A package's events": "sbor types dex.rpd | grep events",
      "The types that all schemas share": "sbor types --well-known",
    });
  },

  async run(session, [argument], flags) {
    if (flags.wellKnown && argument !== undefined) throw usageProblem("--well-known takes no schema");
    const files = flags.wellKnown ? [] : await readTypeFiles(session, argument, flags);
    for (const file of files) await warnOfMissing(session, file);
    const entries = flags.wellKnown
      ? Array.from(wellKnownNames(), ([selector, type]) => ({ selector, type }))
      : files.flatMap((file) => file.entries);
    const root = files[0]?.root;
    if (!flags.json) return session.stdout.writeLines(table(entries, root));
    const list = entries.map(({ selector, type }) => ({
      selector,
      name: type.name,
      kind: type.kind,
      root: type === root,
    }));
    await session.stdout.write(session.jsonDocument(list));
  },
};

/** A selector longer than this pushes its own outline aside, and not the whole column. */
const WIDEST_COLUMN = 60;

function* table(entries: readonly TypeEntry[], root: Type | undefined): Iterable<string> {
  const widest = entries.reduce((most, { selector }) => Math.max(most, selector.length), 0);
  for (const { selector, type } of entries) {
    const label = escapeInvisible(selector).padEnd(Math.min(widest, WIDEST_COLUMN));
    const name = type.name && !`.${selector}`.endsWith(`.${type.name}`) ? `${type.name} ` : "";
    yield `${label}  ${name}${outline(type)}${type === root ? "  (root)" : ""}`;
  }
}
