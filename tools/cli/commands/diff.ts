import type { Difference } from "../../../renderers/debug/diff.js";
import { diffLines } from "../../../renderers/debug/format-diff.js";
import { check } from "../../../schema/annotate.js";
import { anyType } from "../../../schema/type.js";
import { networkId } from "../../../src/scalars/network.js";
import { hasSchemas } from "../../input/find-values.js";
import { namedDifferences, pairDifferences, pairValues } from "../../input/pair-values.js";
import { holdsTypes } from "../../input/type-file.js";
import { addLimitFlags, addPayloadFlags, type PayloadFlags } from "../flags.js";
import { concerning, REFUSED, usageProblem } from "../problem.js";
import { type Opened, PayloadReader, type Subject } from "../read/payload-reader.js";
import { addExamples, PAYLOAD_ARGUMENT, type Subcommand } from "./subcommand.js";

const COMPARE_HINT = "`sbor compare` tells what a change to a package or a schema means for its users";

export const diffCommand: Subcommand<PayloadFlags> = {
  name: "diff",

  define(command) {
    command
      .summary("show what changed between two payloads")
      .description(
        "Show what changed, by path. Map entries are matched by key, and the values of two responses by key, id or address. The exit code is 1 if they differ.",
      )
      .argument("<before>", PAYLOAD_ARGUMENT)
      .argument("<after>", "the same");
    addPayloadFlags(command);
    addLimitFlags(command);
    addExamples(command, {
      "Two payloads": "sbor diff 5c2102072a0c026869 5c2102072b0c026869",
      "A component's state, before and after": "sbor diff before.hex after.hex -s dex.rpd -t Pool.state",
      "All the values of two responses": "sbor diff monday.json tuesday.json",
      "The same value in two responses": "sbor diff monday.json tuesday.json --path 'items[0].details.state'",
    });
  },

  async run(session, [first, second], flags) {
    const reader = await PayloadReader.create(session, flags);
    const sides = [await open(reader, first), await open(reader, second)];
    const areResponses =
      sides.every(({ found }) => !found.isSingle) && sides.some(({ found }) => found.values.length > 1);
    const subjects = areResponses ? [] : [await reader.readOne(sides[0]), await reader.readOne(sides[1])];
    const differences = areResponses ? responseDifferences(reader, sides) : payloadDifferences(subjects);
    if (differences.length === 0) return;
    session.exitCode = REFUSED;
    await session.stdout.writeLines(diffLines(differences, { color: session.color }));
    if (!areResponses && subjects.every((side) => !side.type && holdsTypes(side.bytes, side))) {
      await session.hint(COMPARE_HINT);
    }
  },
};

async function open(reader: PayloadReader, argument: string | undefined): Promise<Opened> {
  const opened = await reader.open(argument);
  const { found, name } = opened;
  const isListing = concerning(name, () => found.values).length > 1 && reader.flags.path === undefined;
  if (isListing && hasSchemas(found)) throw usageProblem("this response holds types", COMPARE_HINT);
  return opened;
}

/** Where the sides name two networks, neither would give all addresses rightly. */
function sharedOptions(sides: readonly Subject[]) {
  const [first = sides[0], second = first] = sides.filter(({ isAssumed }) => !isAssumed);
  const network = networkId(first.network) === networkId(second.network) ? first.network : undefined;
  return { network, limits: first.limits };
}

const sideName = (name: string | undefined, side: number) => name ?? `the ${side ? "second" : "first"} payload`;

/** Each side is checked before the two are compared, so that a refusal can say which one it was. */
function checked(subject: Subject): Subject {
  check(subject.bytes, subject.type ?? anyType, subject);
  return subject;
}

function payloadDifferences(sides: readonly (Subject & { name: string | undefined })[]): Difference[] {
  const [before, after] = sides.map((subject, side) =>
    concerning(sideName(subject.name, side), () => checked(subject)),
  );
  return namedDifferences(before, after, sharedOptions(sides));
}

function responseDifferences(reader: PayloadReader, sides: readonly Opened[]): Difference[] {
  return pairValues(sides[0].found.values, sides[1].found.values).flatMap(({ before, after, label }) => {
    const subjects = [before, after].map((index, side) => {
      const { name, found } = sides[side];
      const value = index < 0 ? undefined : found.values[index];
      return (
        value && concerning(`${sideName(name, side)}: ${value.path}`, () => checked(reader.subjectOf(value.read())))
      );
    });
    return pairDifferences(label, subjects[0], subjects[1], sharedOptions(subjects.filter((subject) => !!subject)));
  });
}
