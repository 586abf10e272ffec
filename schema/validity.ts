import { describe, type ErrorCode, fail } from "../src/error.js";
import type { Fields, Type } from "./type.js";

const MAX_FIELDS = 1024;

export function nameProblem(name: unknown): string | undefined {
  if (typeof name === "string" && /^[A-Za-z]\w{0,99}$/.test(name)) return undefined;
  return `the name ${describe(name)} must be a letter and then up to 99 letters, digits or _`;
}

function namesProblem(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  for (const name of names) {
    const problem = nameProblem(name) ?? (seen.has(name) ? `the name ${name} is used twice` : undefined);
    if (problem) return problem;
    seen.add(name);
  }
  return undefined;
}

function fieldsProblem({ fields, fieldNames }: Fields): string | undefined {
  if (fields.length > MAX_FIELDS) return `${fields.length} fields are more than the ${MAX_FIELDS} allowed`;
  if (fieldNames && fieldNames.length !== fields.length)
    return `${fields.length} fields have ${fieldNames.length} names`;
  return fieldNames && namesProblem(fieldNames);
}

function typeProblem(type: Type): string | undefined {
  const { name, rule } = type;
  if (rule?.kind === "Range" || rule?.kind === "Length") {
    const { min, max } = rule;
    if (min !== undefined && max !== undefined && min > max) return `the minimum ${min} is above the maximum ${max}`;
  }
  let problem = name === undefined ? undefined : nameProblem(name);
  if (type.kind === "Tuple") problem ??= fieldsProblem(type);
  if (type.kind === "Enum") {
    const variants = [...type.variants.values()];
    problem ??= name === undefined ? "an enum needs a name" : namesProblem(variants.map((variant) => variant.name));
    for (const variant of variants) problem ??= fieldsProblem(variant);
  }
  return problem;
}

/** Checks one type's own names, sizes and bounds. It does not look at the types of its children. */
export function checkValidity(type: Type, code: ErrorCode): void {
  const problem = typeProblem(type);
  if (problem) fail(code, problem);
}
