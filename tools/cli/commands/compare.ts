import { InvalidArgumentError } from "commander";
import type { Schema } from "../../../schema/files/schema.js";
import {
  type Comparison,
  comparePackages,
  compareSchemas,
  compareTypes,
  formatComparison,
} from "../../../schema/index.js";
import { isPackage, selectType, type TypeFile } from "../../input/type-file.js";
import { addLimitFlags, gatewayOption, limitsOf, type SourceFlags, typeOption } from "../flags.js";
import { concerning, Problem, REFUSED, usageProblem } from "../problem.js";
import { readTypeFile } from "../read/type-files.js";
import { addExamples, SCHEMA_ARGUMENT, type Subcommand } from "./subcommand.js";

interface Flags extends SourceFlags {
  type?: string;
  failOn?: string[];
  json?: boolean;
}

const verdicts = `
Verdicts:
  identical  nothing changed
  extended   old payloads still fit, and give the same JSON
  renamed    old payloads still fit, but their JSON changes
  breaking   some old payloads no longer fit; the exit code is 1

Fields or variants that trade places are only renamed, but their old data would be misread: see --fail-on misread.
Changes to who may call a function, or to its royalty, are listed but leave the verdict as it is.`;

/** What `--fail-on` takes, with the name that a comparison has for a part that it could not compare. */
const grounds = new Map([
  ["authorization", "authorization"],
  ["royalty", "royalties"],
  ["dependency", "dependencies"],
  ["feature", "features"],
  ["misread", undefined],
  ["renamed", undefined],
  ["extended", undefined],
]);

function parseGrounds(text: string, earlier: string[] = []): string[] {
  const named = text.split(",").map((name) => name.trim());
  if (named.every((name) => grounds.has(name))) return [...earlier, ...named];
  throw new InvalidArgumentError(`Allowed choices are ${[...grounds.keys()].join(", ")}.`);
}

export const compareCommand: Subcommand<Flags> = {
  name: "compare",

  define(command) {
    command
      .summary("tell whether a change to a schema or package breaks anything")
      .description("List every change between two schemas or two packages, and give a verdict.")
      .argument("<old>", SCHEMA_ARGUMENT)
      .argument("<new>", "the same")
      .addOption(typeOption("compare only this type of each, by name, path or index"))
      .option("--fail-on <changes>", `exit with 1 on these too: ${[...grounds.keys()].join(", ")}`, parseGrounds)
      .option("--json", "print {verdict, changes, omitted, policy, notCompared}")
      .addOption(gatewayOption())
      .addHelpText("after", verdicts);
    addLimitFlags(command);
    addExamples(command, {
      "In CI, against the released build": "sbor compare released.rpd build.rpd --fail-on misread",
      "Against what is deployed, with no change to who may call what":
        "sbor compare package_rdx1… build.rpd --gateway https://gateway.example --fail-on authorization",
      "One type only": "sbor compare released.rpd build.rpd --type Pool.state",
      "For a program to read": "sbor compare v1.schema v2.schema --json",
    });
  },

  async run(session, [oldArgument, newArgument], flags) {
    const before = await readTypeFile(session, oldArgument, flags);
    const after = await readTypeFile(session, newArgument, flags);
    const comparison = compareFiles(before, after, flags);
    const hasPolicy = flags.type === undefined && isPackage(before.content) && isPackage(after.content);
    const failures = (flags.failOn ?? []).flatMap((ground) => failureOn(ground, comparison, hasPolicy) ?? []);
    if (comparison.verdict === "breaking" || failures.length > 0) session.exitCode = REFUSED;
    await session.stdout.write(
      flags.json ? session.jsonDocument(comparison) : formatComparison(comparison, { color: session.color }),
    );
    for (const failure of failures) await session.report(new Problem(failure));
  },
};

/** What could not be compared may have changed, so it fails a run that was told to guard it. */
function failureOn(
  ground: string,
  { changes, policy, notCompared }: Comparison,
  hasPolicy: boolean,
): string | undefined {
  const part = grounds.get(ground);
  const found = part
    ? policy?.filter(({ kind }) => kind === ground)
    : changes.filter(({ verdict, misread }) => (ground === "misread" ? misread : verdict === ground));
  if (found?.length)
    return `--fail-on ${ground}: ${found[0].path}${found.length > 1 ? ` and ${found.length - 1} more` : ""} changed`;
  const isUnknown = part && (!hasPolicy || notCompared?.includes(part));
  return isUnknown ? `--fail-on ${ground}: ${part} could not be compared; that takes two whole packages` : undefined;
}

function compareFiles(before: TypeFile, after: TypeFile, flags: Flags): Comparison {
  const { type: selector } = flags;
  const options = { limits: limitsOf(flags) };
  if (selector !== undefined) {
    return compareTypes(
      concerning("the old schema", () => selectType(before, selector)),
      concerning("the new schema", () => selectType(after, selector)),
      options,
    );
  }
  const [old, changed] = [before.content, after.content];
  if (isPackage(old) && isPackage(changed)) return comparePackages(old, changed, options);
  const [oldSchema, newSchema] = [old, changed].map(asSchema);
  if (oldSchema && newSchema) return compareSchemas(oldSchema, newSchema, options);
  throw usageProblem("a package cannot be compared with a schema as a whole", "--type names a type that both have");
}

/** A response with one schema stands for that schema, when it is set against one. */
function asSchema(content: TypeFile["content"]): Schema | undefined {
  if (!isPackage(content)) return content;
  const [only, another] = content.schemasByHash?.values() ?? [];
  return another ? undefined : only;
}
