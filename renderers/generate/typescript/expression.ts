import { type Code, code, list, propertyKey } from "./syntax.js";

/** An expression, and its type as TypeScript would infer it, but with declarations by their names. */
export interface Expression {
  readonly value: Code;
  readonly type: Code;
}

/** An expression that is its own type, as a string or a number is. */
export const literal = (text: string): Expression => ({ value: [text], type: [text] });

export function listOf(items: readonly Expression[]): Expression {
  const write = (side: "value" | "type") => items.map((item) => item[side]);
  return { value: list("[]", write("value")), type: list("[]", write("type")) };
}

export function objectOf(entries: readonly (readonly [key: string, content: Expression])[]): Expression {
  const write = (side: "value" | "type") => entries.map(([key, item]) => code`${propertyKey(key)}: ${item[side]}`);
  return { value: list("{}", write("value")), type: list("{}", write("type"), ";") };
}

/**
 * Lets a bundler drop a value that is not used. To mark the builder's call would not be enough: its arguments are
 * calls too, and even `s.u8` might be a getter.
 */
export function pure(value: Code): Code {
  const [first] = value.filter(Boolean);
  if (typeof first !== "string") return code`/* @__PURE__ */ (() => (${value}))()`;
  return value.length === 1 && /^\w+$/.test(first) ? value : code`/* @__PURE__ */ (() => ${value})()`;
}
