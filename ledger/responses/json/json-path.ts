// Places in a JSON document, written as `$.items[0].value`.

import { isObject, type JsonObject } from "../../../renderers/json/objects.js";
import { deepestJson } from "../../../renderers/json/text/scan-json.js";
import { escapeInvisible, fail, formatStep, type PathStep, quote } from "../../../src/error.js";

/** A value in a document. Paths are linked, not spelled out, so that deep nesting costs linear time. */
export interface JsonPlace {
  readonly value: unknown;
  readonly step: PathStep | undefined;
  readonly parent: JsonPlace | undefined;
  /** Set by `pathOf`. Neighbours then share the start of their paths. */
  path: string | undefined;
  /** Set by `networkAt`, to `null` if nothing tells it. */
  network: number | string | null | undefined;
}

/** JSON of any shape, to be read with `?.`. What is found at the end must still be checked. */
export type AnyJson = { readonly [key: PathStep]: AnyJson } | undefined;

export const textOf = (json: unknown) => (typeof json === "string" ? json : undefined);

export function placeOf(value: unknown, step?: PathStep, parent?: JsonPlace): JsonPlace {
  return { value, step, parent, path: undefined, network: undefined };
}

const isContainer = (json: unknown): json is JsonObject => isObject(json) || Array.isArray(json);

/** What lies at the end of some keys, or `undefined` if the JSON has another shape. */
export function jsonAt(json: unknown, ...steps: PathStep[]): unknown {
  let at = json;
  for (const step of steps) {
    if (!isContainer(at) || !Object.hasOwn(at, step)) return undefined;
    at = at[step];
  }
  return at;
}

export function textAt(json: unknown, ...steps: PathStep[]): string | undefined {
  return textOf(jsonAt(json, ...steps));
}

export function childOf(parent: JsonPlace, step: PathStep): JsonPlace {
  return placeOf(jsonAt(parent.value, step), step, parent);
}

export function stepsOf(place: JsonPlace): PathStep[] {
  const steps: PathStep[] = [];
  for (let at = place; at.parent; at = at.parent) steps.push(at.step as PathStep);
  return steps.reverse();
}

/** A message cuts a key short at 100 characters. A path must keep an NFT's global id whole, which may have 200. */
function formatKey(step: PathStep): string {
  const isLongId = typeof step === "string" && step.length > 100 && step.length <= 256;
  return isLongId ? `[${escapeInvisible(JSON.stringify(step))}]` : formatStep(step);
}

export function pathOf(place: JsonPlace): string {
  const { parent, step } = place;
  if (!parent) return "$";
  parent.path ??= pathOf(parent);
  return parent.path + formatKey(step as PathStep);
}

/** Parsed text has been held to the caller's limits. This bound is for objects that were built, or have a cycle. */
const DEEPEST = /* @__PURE__ */ deepestJson({ maxDepth: 256 });

/**
 * Gives the objects and lists in document order, and enters those that `enters` accepts. Children are
 * fetched one at a time, because a large document may be a view of its text.
 */
export function* walkJson(start: JsonPlace, enters: (place: JsonPlace) => boolean): Generator<JsonPlace> {
  const open: { place: JsonPlace; keys: string[] | undefined; count: number; next: number }[] = [];
  for (let place = isContainer(start.value) ? start : undefined; place; ) {
    yield place;
    if (enters(place)) {
      const keys = Array.isArray(place.value) ? undefined : Object.keys(place.value as object);
      const count = (keys ?? (place.value as unknown[])).length;
      if (open.push({ place, keys, count, next: 0 }) > DEEPEST) {
        fail("DEPTH_EXCEEDED", `the JSON is nested more than ${DEEPEST} deep, or holds itself`);
      }
    }
    place = undefined;
    while (!place && open.length > 0) {
      const top = open[open.length - 1];
      if (top.next === top.count) {
        open.pop();
        continue;
      }
      const step = top.keys ? top.keys[top.next++] : top.next++;
      const value = (top.place.value as JsonObject)[step];
      if (isContainer(value)) place = placeOf(value, step, top.place);
    }
  }
}

/** Follows a path as `pathOf` writes it. The `$` and the first dot may be left out, and `[*]` is every item. */
export function followPath(root: JsonPlace, path: string): JsonPlace[] {
  const rest = path.replace(/^\$(?=[.[]|$)/, "").replace(/^(?=[^.[])/, ".");
  const step = /\.([^.[\]]+)|\[(\d+|\*)\]|\["([^"\\]*)"\]/y;
  let places = [root];
  while (step.lastIndex < rest.length) {
    const [, name, index, quoted] =
      step.exec(rest) ?? fail("INVALID_OPTION", `expected a path such as $.items[0].value, found ${quote(path)}`);
    const reached = `$${rest.slice(0, step.lastIndex)}`;
    places = places
      .flatMap((place) => (index === "*" ? itemsOf(place) : childOf(place, name ?? quoted ?? Number(index))))
      .filter(({ value }) => value != null);
    if (places.length === 0) fail("INVALID_INPUT", `the JSON has nothing at ${quote(reached)}`);
  }
  return places;
}

function itemsOf(place: JsonPlace): JsonPlace[] {
  return Array.isArray(place.value) ? Array.from(place.value.keys(), (index) => childOf(place, index)) : [];
}
