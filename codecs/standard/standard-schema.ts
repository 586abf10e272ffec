import type { Type } from "../../schema/type.js";
import type { PathStep, SborError } from "../../src/error.js";
import { validate } from "../bytes.js";
import { isRecord } from "../core/definition.js";
import { from } from "../kinds/from.js";
import type { StandardProps } from "../types/standard.js";

export function issueOf({ reason, steps }: SborError, ...outer: PathStep[]): { message: string; path: PathStep[] } {
  return { message: reason, path: [...outer, ...steps] };
}

/** A codec stops at the first fault, but a form wants to show one for each of its fields. */
export function validateStandard<T>(type: Type, value: unknown): ReturnType<StandardProps<T>["validate"]> {
  const check = (type: Type, value: unknown) => validate(from(type), value);
  const first = check(type, value);
  if (first.ok) return { value: first.value as T };
  const issues = [issueOf(first.error)];
  if (type.kind === "Tuple" && isRecord(value)) {
    type.fieldNames?.forEach((name, i) => {
      const error = name !== first.error.steps[0] && check(type.fields[i], value[name]).error;
      if (error) issues.push(issueOf(error, name));
    });
  }
  return { issues };
}
