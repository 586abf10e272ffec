// One type can stand for several JavaScript values: an Array may be a list, a Set or a Uint8Array.
// A schema does not say which, so builders record their choice here, beside the type.

import type { Dialect } from "../../src/kinds.js";
import type { ResolvedLimits } from "../../src/limits.js";
import type { EnumType, Type } from "../type.js";

/** What a typed value is read or written under. */
export interface Context {
  readonly dialect: Dialect;
  readonly network: number | undefined;
  readonly limits: ResolvedLimits;
}

/** What the reader needs from the definition of a versioned type. */
export interface Versioning {
  readonly latest: number;
  /** Makes the value that stands at `depth`, and with `upgrade` brings it to the latest version first. */
  make(version: number, content: unknown, context: Context, depth: number, upgrade: boolean): unknown;
}

export type Style = "list" | "set" | "bytes" | "enum" | "option" | Versioning;

const styles = /* @__PURE__ */ new WeakMap<Type, Style>();

export function styled(type: Type, style: Style | undefined): Type {
  if (style) styles.set(type, style);
  return type;
}

function isRustOption({ name, variants }: EnumType): boolean {
  const fits = (caseName: string, id: number) => {
    const variant = variants.get(id);
    return variant?.name === caseName && variant.fields.length === id && !variant.fieldNames;
  };
  return name === "Option" && variants.size === 2 && ["None", "Some"].every(fits);
}

/** The builder's choice, or else the one that suits a loaded type. Only arrays and enums have a style. */
export function styleOf(type: Type): Style | undefined {
  const chosen = styles.get(type);
  if (chosen) return chosen;
  if (type.kind === "Array") return type.element.kind === "U8" ? "bytes" : "list";
  if (type.kind === "Enum") return isRustOption(type) ? "option" : "enum";
  return undefined;
}

/** Whether an Option's `Some` must be spelled out, because its content may itself be `null`. */
export function wrapsSome(option: EnumType): boolean {
  return styleOf(option.variants.get(1)?.fields[0] as Type) === "option";
}
