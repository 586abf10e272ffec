// One type can stand for several JavaScript values: an Array may be a list, a Set or a Uint8Array, and any type may
// be mapped to the user's own class. A schema does not say which, so builders note their choice on the type.

import { noted as notedInSchema } from "../../schema/notes.js";
import { isOption } from "../../schema/option.js";
import type { EnumType, Type } from "../../schema/type.js";
import { describe, fail, SborError } from "../../src/error.js";
import type { Versioning } from "./version.js";

export type Style = "list" | "set" | "bytes" | "enum" | "option" | Versioning;

/** Between the value that a type's style gives and the user's own. */
export interface Mapping {
  readonly decode: (value: unknown) => unknown;
  readonly encode: (value: unknown) => unknown;
}

export interface Notes {
  readonly style?: Style | undefined;
  readonly mapping?: Mapping | undefined;
}

/** A registered symbol, so that the ES module and the CommonJS build understand each other's types. */
const NOTES = /* @__PURE__ */ Symbol.for("sbor-ts.notes");

export function notesOf(type: Type): Notes {
  return (type as { [NOTES]?: Notes })[NOTES] ?? {};
}

/** The notes are not enumerable, so a type compares and prints as it would without them. */
export function noted(type: Type, notes: Notes): Type {
  if (notes.style === "set") notedInSchema(type, { isSet: true });
  return Object.defineProperty(type, NOTES, { value: notes });
}

/** The builder's choice, or else the one that suits a loaded type. Only arrays and enums have a style. */
export function styleOf(type: Type): Style | undefined {
  const { style } = notesOf(type);
  if (style) return style;
  if (type.kind === "Array") return type.element.kind === "U8" ? "bytes" : "list";
  if (type.kind === "Enum") return isOption(type) ? "option" : "enum";
  return undefined;
}

/** Whether an Option's `Some` must be spelled out, because its content may itself be `null`. */
export function wrapsSome(option: EnumType): boolean {
  let content = contentType(option, 2);
  for (let style = styleOf(content); ; style = styleOf(content)) {
    const version = (style as Versioning | undefined)?.unwrapped;
    if (!version) return style === "option";
    content = contentType(content as EnumType, version);
  }
}

/** The one field of a versioned type's variant. `Some` stands where version 2 would. */
export function contentType({ variants }: EnumType, version: number): Type {
  return variants.get(version - 1)?.fields[0] as Type;
}

/** The content of a `Some` that is not spelled out. Only a mapping can make it `null`, which would read as `None`. */
export function bareSome(content: unknown): unknown {
  return content === null
    ? fail("INVALID_VALUE", "a custom codec gave null inside an Option, where null means None")
    : content;
}

/** Runs one direction of a mapping. It is the user's code, so what it throws becomes a refusal. */
export function mapped(mapping: Mapping, direction: keyof Mapping, value: unknown): unknown {
  try {
    return mapping[direction](value);
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message : describe(cause);
    throw new SborError("INVALID_VALUE", `the custom codec could not ${direction} the value: ${detail}`, { cause });
  }
}
