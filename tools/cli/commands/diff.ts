import { type Difference, diff } from "../../../renderers/debug/diff.js";
import { diffLines } from "../../../renderers/debug/format-diff.js";
import { annotate, check } from "../../../schema/annotate.js";
import { anyType } from "../../../schema/type.js";
import { addLimitFlags, addPayloadFlags, type PayloadFlags } from "../flags.js";
import { PayloadReader, type Subject } from "../load.js";
import { concerning, REFUSED } from "../problem.js";
import { addExamples, PAYLOAD_ARGUMENT, type Subcommand } from "./subcommand.js";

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
    const before = await reader.readOne(session, first);
    const after = await reader.readOne(session, second);
    // Each side is checked first, so that a refusal can say which one it was.
    concerning(before.name ?? "the first payload", () => check(before.bytes, before.type ?? anyType, before));
    concerning(after.name ?? "the second payload", () => check(after.bytes, after.type ?? anyType, after));
    const differences = differencesOf(before, after);
    if (differences.length === 0) return;
    session.exitCode = REFUSED;
    await session.stdout.writeLines(diffLines(differences, { color: session.color }));
  },
};

/** Names that came with JSON describe that one value only, so then each side carries its own. */
function differencesOf(before: Subject, after: Subject): Difference[] {
  if (before.type === after.type) return diff(before.bytes, after.bytes, before);
  const [old, changed] = [before, after].map(({ bytes, type = anyType, limits }) => annotate(bytes, type, { limits }));
  return diff(old, changed, { network: before.network, limits: before.limits });
}
