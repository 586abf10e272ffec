import { describe, type ErrorCode, fail, mismatch, plural } from "../src/error.js";
import type { Fields, RangeRule, Type } from "./type.js";

export const MAX_FIELDS = 1024;

export function nameProblem(name: unknown): string | undefined {
  if (typeof name === "string" && /^[A-Za-z]\w{0,99}$/.test(name)) return undefined;
  return `expected a name of a letter and then up to 99 letters, digits or _, found ${describe(name)}`;
}

/** Gives a name that a builder was given, or refuses it. */
export function checkedName(name: unknown): string {
  const problem = nameProblem(name);
  return problem ? fail("INVALID_DEFINITION", problem) : (name as string);
}

/** Checks one type's own names, sizes and bounds. It does not look at the types of its children. */
export function checkValidity(type: Type, code: ErrorCode): void {
  const checkNames = (names: readonly unknown[]) => {
    const seen = new Set();
    for (const name of names) {
      const problem = nameProblem(name) ?? (seen.has(name) && `the name ${name} is used twice`);
      if (problem) fail(code, problem);
      seen.add(name);
    }
  };
  const checkFields = ({ fields: { length }, fieldNames }: Fields) => {
    if (length > MAX_FIELDS) mismatch(code, `at most ${MAX_FIELDS} fields`, length);
    if (fieldNames && fieldNames.length !== length) mismatch(code, plural(length, "field name"), fieldNames.length);
    checkNames(fieldNames ?? []);
  };

  const { min, max } = (type.rule ?? {}) as RangeRule;
  if (min !== undefined && min > (max ?? min)) fail(code, `the minimum ${min} is above the maximum ${max}`);
  if (type.name !== undefined || type.kind === "Enum") checkNames([type.name]);
  if (type.kind === "Tuple") checkFields(type);
  if (type.kind === "Enum") {
    checkNames([...type.variants.values()].map((variant) => variant.name));
    type.variants.forEach(checkFields);
  }
}
