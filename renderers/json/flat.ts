// The flat JSON of a query string or a form: a struct of texts and lists of texts. It is plain JSON, except that an
// enum is its variant's name, and that a list of U8 is hex only where its codec reads it as bytes.

import { notesOf } from "../../schema/notes.js";
import { isOption } from "../../schema/option.js";
import { childTypes, type Type } from "../../schema/type.js";
import { fromHex } from "../../src/bytes/hex.js";

/** The type of what an Option holds, or else the type itself. */
export function contentOf(type: Type): Type {
  return isOption(type) ? childTypes(type)[0] : type;
}

/** The type of a list's items, if the type is a list. */
export function itemOf(type: Type): Type | undefined {
  if (type.kind !== "Array") return undefined;
  const { definition } = notesOf(type);
  return type.element.kind !== "U8" || (definition && definition.style !== "bytes") ? type.element : undefined;
}

/** The flat JSON of a field, from its plain JSON. */
export function flattened(field: Type, json: unknown): unknown {
  const type = contentOf(field);
  const item = itemOf(type);
  if (json == null) return undefined;
  if (item?.kind === "U8") return [...fromHex(json as string)];
  if (item) return (json as unknown[]).map((each) => flattened(item, each));
  return type.kind === "Enum" ? (json as { variant: string }).variant : json;
}
