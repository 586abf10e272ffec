import type { PathStep, SborError } from "../../src/error.js";
import { validate } from "../bytes.js";
import { coderOf, operationsOf } from "../core/coder.js";
import { codecOf, type Definition } from "../core/definition.js";
import { MAX_FAULTS } from "../json/read-json.js";
import { outcomeOf } from "../outcome.js";
import type { StandardProps } from "../types/standard.js";

export interface Issue {
  message: string;
  path: PathStep[];
}

export function issueOf({ reason, steps }: SborError, ...outer: PathStep[]): Issue {
  return { message: reason, path: [...outer, ...steps] };
}

/** A codec stops at the first fault, but a form wants one for each bad field. So the parts of a bad value are tried. */
export function validateStandard<T>(root: Definition, value: unknown): ReturnType<StandardProps<T>["validate"]> {
  // By path, since a value's fault is also that of its first bad part.
  const issues = new Map<string, Issue>();
  const visit = (definition: Definition, given: unknown, ...path: PathStep[]) => {
    const { value: copy, error } = validate(codecOf(definition), given);
    if (!error) return copy;
    const [first] = error.steps;
    issues.set(`${[...path, ...error.steps]}`, issueOf(error, ...path));
    if (first === undefined || /EXCEEDED/.test(error.code)) return;
    const { type, mapping } = definition;
    const value = (mapping ? mapping.encode(given) : given) as Record<PathStep, unknown>;
    const [coders = [], parts = [], names] =
      outcomeOf(() => operationsOf(coderOf(definition)).split?.(value)).value ?? [];
    // A variant's content that is wrong as a whole has no parts to try, and neither has a map with a broken pair.
    if (type.kind === "Enum" && parts[0] !== value && error.steps.length < 2) return;
    if (type.kind === "Map" && Array.isArray(value) && value.some((pair) => pair?.length !== 2)) return;
    parts.forEach((part, i) => {
      let steps = type.kind === "Map" ? [i >> 1, i & 1 ? "value" : "key"] : [names?.[i] ?? i];
      // An Option's content stands in its place, and a variant's only field directly under the variant's key.
      if (type.kind === "Enum") steps = part === value ? [] : part === value[first] ? [first] : [first, ...steps];
      if (issues.size < MAX_FAULTS) visit(coders[i % coders.length].definition, part, ...path, ...steps);
    });
  };
  const copy = visit(root, value);
  return issues.size ? { issues: [...issues.values()] } : { value: copy };
}
