import { type Difference, diff } from "../../../renderers/debug/diff.js";
import { diffLines } from "../../../renderers/debug/format-diff.js";
import { annotate, check } from "../../../schema/annotate.js";
import { anyType } from "../../../schema/type.js";
import { networkId } from "../../../src/scalars/network.js";
import { hasSchemas } from "../../input/find-values.js";
import { holdsTypes } from "../../input/type-file.js";
import { addLimitFlags, addPayloadFlags, type PayloadFlags } from "../flags.js";
import { concerning, REFUSED, usageProblem } from "../problem.js";
import { PayloadReader, type Subject } from "../read/payload-reader.js";
import { addExamples, PAYLOAD_ARGUMENT, type Subcommand } from "./subcommand.js";

const COMPARE_HINT = "`sbor compare` tells what a change to a package or a schema means for its users";

export const diffCommand: Subcommand<PayloadFlags> = {
  name: "diff",

  define(command) {
    command
      .summary("show what changed between two payloads")
      .description("Show what changed, by path, with map entries matched by key. The exit code is 1 if they differ.")
      .argument("<before>", PAYLOAD_ARGUMENT)
      .argument("<after>", "the same");
    addPayloadFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "Two payloads": "sbor diff 5c2102072a0c026869 5c2102072b0c026869",
      "A component's state, before and after": "sbor diff before.hex after.hex -s dex.rpd -t Pool.state",
      "The same value in two responses": "sbor diff monday.json tuesday.json --path 'items[0].details.state'",
    });
  },

  async run(session, [first, second], flags) {
    const reader = await PayloadReader.create(session, flags);
    const read = async (argument: string | undefined) => {
      const opened = await reader.open(argument);
      const isListing = !opened.found.isSingle && flags.path === undefined && hasSchemas(opened.found);
      if (isListing && opened.found.values.length > 1) throw usageProblem("this response holds types", COMPARE_HINT);
      return reader.readOne(opened);
    };
    const before = await read(first);
    const after = await read(second);
    // Each side is checked first, so that a refusal can say which one it was.
    concerning(before.name ?? "the first payload", () => check(before.bytes, before.type ?? anyType, before));
    concerning(after.name ?? "the second payload", () => check(after.bytes, after.type ?? anyType, after));
    const differences = differencesOf(before, after);
    if (differences.length === 0) return;
    session.exitCode = REFUSED;
    await session.stdout.writeLines(diffLines(differences, { color: session.color }));
    if ([before, after].every((side) => !side.type && holdsTypes(side.bytes, side))) await session.hint(COMPARE_HINT);
  },
};

/** Each side may have its own names, which describe that one value only, and its own network. */
function differencesOf(before: Subject, after: Subject): Difference[] {
  const [first = before, second = first] = [before, after].filter(({ isAssumed }) => !isAssumed);
  // Where the sides name two networks, neither would give all addresses rightly.
  const network = networkId(first.network) === networkId(second.network) ? first.network : undefined;
  const { limits } = before;
  if (before.type === after.type) return diff(before.bytes, after.bytes, { type: before.type, network, limits });
  const [old, changed] = [before, after].map(({ bytes, type = anyType }) => annotate(bytes, type, { limits }));
  return diff(old, changed, { network, limits });
}
