import type { Type } from "../../schema/type.js";
import type { PathStep, SborError } from "../../src/error.js";
import { validate } from "../bytes.js";
import { isRecord } from "../core/definition.js";
import { from } from "../kinds/from.js";

/** The `~standard` property of [Standard Schema v1](https://standardschema.dev). */
export interface StandardProps<T> {
  /** The version of the standard. */
  readonly version: 1;
  /** Always `"sbor-ts"`. */
  readonly vendor: string;
  /** Checks a value, and gives it as decoding would. */
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: T; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] };
  /** For inference only: absent at run time. */
  readonly types?: { readonly input: T; readonly output: T } | undefined;
}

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
