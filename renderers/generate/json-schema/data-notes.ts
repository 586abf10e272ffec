// What an application has said of a codec's values, in the terms of JSON Schema.

import { boundsOf } from "../../../schema/evolution/graph/outline.js";
import { type DataNotes, narrowed, notesOf } from "../../../schema/notes.js";
import type { Type } from "../../../schema/type.js";
import { type Flavour, type JsonSchema, keywords } from "./json-schema.js";

export function dataNotesOf(type: Type): DataNotes {
  return notesOf(type).definition ?? {};
}

/** The least and the greatest length of a collection, by its rule and its constraints, where there are such. */
export function lengthsOf(type: Type, outer = boundsOf(type)): [min: number | undefined, max: number | undefined] {
  const [min, max] = narrowed(dataNotesOf(type), outer).map(Number);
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

const asItIs = (_: Type, json: unknown) => json;

/** A type's description and examples. `place` gives their JSON as it is where the type stands. */
export function annotationsOf(type: Type, { mode, dialect, wideAsNumber }: Flavour, place = asItIs): JsonSchema {
  const { description, examples } = dataNotesOf(type);
  const shown = examples?.map((write) => place(type, write({ mode, dialect, type })));
  // A wide integer as a number may be a bigint, which no document can hold.
  return keywords({ description, examples: wideAsNumber ? undefined : shown?.filter((json) => json !== undefined) });
}

/** Only a named field has a default in JSON. Validators fill one in wherever they find it, so it stands nowhere else. */
export function defaultOf(field: Type, { mode, dialect }: Flavour, place = asItIs): JsonSchema {
  const write = mode === "plain" && dataNotesOf(field).default;
  return write ? keywords({ default: place(field, write({ mode, dialect, type: field })) }) : {};
}

/** Equal for two types that take the same values, and whose children are annotated alike. */
export function notesLabel(type: Type, children: readonly Type[], flavour: Flavour): string {
  const { isOptional, constraints = [] } = dataNotesOf(type);
  const limits = constraints.map(({ message, ...limits }) => Object.entries(limits).join());
  const annotations = children.map((child) => [annotationsOf(child, flavour), defaultOf(child, flavour)]);
  return JSON.stringify([isOptional, limits, annotations]);
}
