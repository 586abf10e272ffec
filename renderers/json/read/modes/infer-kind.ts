// Model and Natural leave some kinds out. A Scrypto type has one kind, but in a Manifest several may stand for it.

import { handleFits, typeLabel } from "../../../../schema/match.js";
import { anyType, childTypes, type Type } from "../../../../schema/type.js";
import { type Slot, shapeOf } from "../../../../schema/walk.js";
import { fail } from "../../../../src/error.js";
import { type Kind, kindNamed, kindOfValue } from "../../../../src/kinds.js";
import { isObject } from "../../objects.js";
import { kindsFitting } from "../../plain.js";
import type { Build, Children, Reading } from "../reading.js";

/** The kind of a value of `type`. `sample` is its JSON, or `undefined` for a member of an empty array or map. */
export function inferKind({ dialect, mode }: Reading, type: Type, sample: unknown): Kind {
  if (type.kind === "Any") {
    const what =
      mode === "model" ? "Model JSON leaves out the kinds inside a nested array or map" : "Natural JSON has no kinds";
    fail("UNDETERMINED", `${what}, so it takes a type other than Any to say which they are`, undefined, {
      name: "type",
    });
  }
  if (dialect.name !== "manifest" || (type.kind !== "Array" && type.kind !== "Own" && type.kind !== "Reference")) {
    return kindNamed(dialect, type.kind);
  }
  let kinds = kindsFitting(dialect, type);
  if (kinds.length > 1 && sample !== undefined) {
    if (isObject(sample) && typeof sample.kind === "string") {
      return kindOfValue(dialect, sample.kind, undefined);
    }
    const suits = (kind: Kind) =>
      kind.family === "handle" ? handleFits(type, kind.name) : kind.isContainer === (typeof sample === "object");
    if (kinds.some(suits)) kinds = kinds.filter(suits);
  }
  if (kinds.length === 1) return kinds[0];
  const subject = sample === undefined ? "an empty array or map held" : "this is";
  const names = kinds.map((kind) => kind.name).join(" or ");
  return fail("UNDETERMINED", `the JSON does not say whether ${subject} ${names}, and ${typeLabel(type)} takes each`);
}

/** Reads an array or map whose JSON does not declare its members' kinds: its type and its first members give them. */
export function readUndeclared(
  reading: Reading,
  children: Children,
  slot: Slot<Build>,
  kind: Kind,
  depth: number,
  infer = inferKind,
): unknown {
  const members = slot.type.kind === "Any" ? [anyType] : childTypes(slot.type);
  const kinds = members.map((member, i) => infer(reading, member, children.count ? children.at(i) : undefined));
  return reading.build(children, shapeOf(slot, kind, 0, ...(kinds as [Kind])), depth);
}
