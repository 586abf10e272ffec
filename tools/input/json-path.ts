// Places in a JSON document, written as `$.items[0].value`.

import type { JsonObject } from "../../renderers/json/objects.js";
import { fail, formatStep, type PathStep, quote } from "../../src/error.js";

/** A value in a document. Paths are linked, not spelled out, so that deep nesting costs linear time. */
export interface Place {
  readonly value: unknown;
  readonly step?: PathStep;
  readonly parent?: Place;
}

export function childOf(parent: Place, step: PathStep): Place {
  const container = parent.value as JsonObject;
  const has = typeof container === "object" && container !== null && Object.hasOwn(container, step);
  return { value: has ? container[step] : undefined, step, parent };
}

export function pathOf(place: Place): string {
  const steps: string[] = [];
  for (let at = place; at.parent; at = at.parent) steps.push(formatStep(at.step as PathStep));
  return `$${steps.reverse().join("")}`;
}

/** Visits objects and lists in document order, and enters those for which `visit` gives true. */
export function walkJson(start: Place, visit: (place: Place) => boolean): void {
  const waiting = [start];
  for (let place = waiting.pop(); place; place = waiting.pop()) {
    const { value } = place;
    if (typeof value !== "object" || value === null || !visit(place)) continue;
    const keys = Array.isArray(value) ? undefined : Object.keys(value);
    for (let i = (keys ?? (value as unknown[])).length - 1; i >= 0; i--) {
      const child = childOf(place, keys ? keys[i] : i);
      if (typeof child.value === "object" && child.value !== null) waiting.push(child);
    }
  }
}

/** Follows a path as `pathOf` writes it. The `$` and the first dot may be left out, and `[*]` is every item. */
export function followPath(root: Place, path: string): Place[] {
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

function itemsOf(place: Place): Place[] {
  return Array.isArray(place.value) ? place.value.map((_, index) => childOf(place, index)) : [];
}
