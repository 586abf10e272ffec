import { type Comparison, comparePackages, compareSchemas, compareTypes, formatComparison } from "../../../index.js";
import type { Limits } from "../../../src/limits.js";
import { isPackage, selectType, type TypeFile } from "../../input/type-file.js";
import { addLimitFlags, typeOption } from "../flags.js";
import { readTypeFile } from "../load.js";
import { concerning, REFUSED, usageProblem } from "../problem.js";
import { addExamples, SCHEMA_ARGUMENT, type Subcommand } from "./subcommand.js";

interface Flags extends Limits {
  type?: string;
  json?: boolean;
}

const verdicts = `
Verdicts:
  identical  nothing changed
  extended   old payloads still fit, and give the same JSON
  renamed    old payloads still fit, but their JSON changes
  breaking   some old payloads no longer fit; the exit code is 1`;

export const compareCommand: Subcommand<Flags> = {
  name: "compare",

  define(command) {
    command
      .summary("tell whether a change to a schema or package breaks anything")
      .description("List every change between two schemas or two packages, and give a verdict.")
      .argument("<old>", SCHEMA_ARGUMENT)
      .argument("<new>", "the same")
      .addOption(typeOption("compare only this type of each, by name, path or index"))
      .option("--json", "print {verdict, changes, omitted}")
      .addHelpText("after", verdicts);
    addLimitFlags(command);
    addExamples(command, {
      "In CI, against the released build": "sbor compare released.rpd build.rpd",
      "One type only": "sbor compare released.rpd build.rpd --type Pool.state",
      "For a program to read": "sbor compare v1.schema v2.schema --json",
    });
  },

  async run(session, [oldArgument, newArgument], flags) {
    const before = await readTypeFile(session, oldArgument, flags);
    const after = await readTypeFile(session, newArgument, flags);
    const comparison = compareFiles(before, after, flags.type);
    if (comparison.verdict === "breaking") session.exitCode = REFUSED;
    await session.stdout.write(
      flags.json ? session.jsonDocument(comparison) : formatComparison(comparison, { color: session.color }),
    );
  },
};

function compareFiles(before: TypeFile, after: TypeFile, selector: string | undefined): Comparison {
  if (selector !== undefined) {
    return compareTypes(
      concerning("the old schema", () => selectType(before, selector)),
      concerning("the new schema", () => selectType(after, selector)),
    );
  }
  const [old, changed] = [before.content, after.content];
  if (isPackage(old) && isPackage(changed)) return comparePackages(old, changed);
  if (!isPackage(old) && !isPackage(changed)) return compareSchemas(old, changed);
  throw usageProblem("a package cannot be compared with a schema as a whole", "--type names a type that both have");
}
