// What an application has said of a codec's values, in the terms of JSON Schema.

import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import { type DataNotes, notesOf, type StatedValue } from "../../../schema/notes.js";
import type { Type } from "../../../schema/type.js";
import { type Flavour, type JsonSchema, keywords } from "./json-schema.js";

export function dataNotesOf(type: Type): DataNotes {
  return notesOf(type).definition ?? {};
}

/** The range that lies within `outer` and within every constraint. */
export function narrowed(
  type: Type,
  outer: [bigint, bigint],
  toUnits: (bound: never) => bigint = BigInt,
): [bigint, bigint] {
  let [least, most] = outer;
  for (const { minLength, maxLength, min = minLength, max = maxLength } of dataNotesOf(type).constraints ?? []) {
    if (min !== undefined && toUnits(min as never) > least) least = toUnits(min as never);
    if (max !== undefined && toUnits(max as never) < most) most = toUnits(max as never);
  }
  return [least, most];
}

/** The least and the greatest length of a collection, by its rule and its constraints, where there are such. */
export function lengthsOf(type: Type, outer = boundsOf(type)): [min: number | undefined, max: number | undefined] {
  const [min, max] = narrowed(type, outer).map(Number);
  return [min || undefined, max < 0xffff_ffff ? max : undefined];
}

/** The patterns of a text's constraints, without those that JSON Schema would read in another way. */
export function patternsOf(type: Type): string[] {
  return (dataNotesOf(type).constraints ?? []).flatMap(({ pattern }) => {
    try {
      return pattern && !/[imsvy]/.test(pattern.flags) ? new RegExp(pattern, "u").source : [];
    } catch {
      return [];
    }
  });
}

/** Whether plain JSON may lack a field of this type. */
export function mayBeLeftOut(field: Type, { isInput }: Flavour): boolean {
  const notes = dataNotesOf(field);
  return !!(notes.isOptional || (isInput && notes.default));
}

/** A type's description, examples and default. `place` gives their JSON as it is where the type stands. */
export function annotationsOf(
  type: Type,
  { mode, dialect, wideAsNumber }: Flavour,
  place = (_: Type, json: unknown) => json,
): JsonSchema {
  const notes = dataNotesOf(type);
  const jsonOf = (write: StatedValue) => place(type, write({ mode, dialect, type }));
  // A wide integer as a number may be a bigint, which no document can hold.
  const examples = wideAsNumber ? undefined : notes.examples?.map(jsonOf).filter((json) => json !== undefined);
  const fallback = mode === "plain" && notes.default ? jsonOf(notes.default) : undefined;
  return keywords({ description: notes.description, default: fallback, examples });
}

/** Equal for two types that take the same values, and whose children are annotated alike. */
export function notesLabel(type: Type, children: readonly Type[], flavour: Flavour): string {
  const { isOptional, constraints = [] } = dataNotesOf(type);
  const limits = constraints.map(({ message, ...limits }) => Object.entries(limits).join());
  return JSON.stringify([isOptional, limits, children.map((child) => annotationsOf(child, flavour))]);
}
