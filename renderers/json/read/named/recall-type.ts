// A stream of events repeats a few shapes, and making and preparing a type costs far more than reading a small value.
// So a type is kept under its value's outline, which lists all that `inferType` looks at.

import type { Type } from "../../../../schema/type.js";
import type { ResolvedLimits } from "../../../../src/limits.js";
import type { JsonObject } from "../../objects.js";
import { inferType } from "./infer-type.js";

/** A larger value pays for its own type. */
const LONGEST_OUTLINE = 1000;
/** Past this many items in all outlines, which is some 15 MB of types at worst, all are forgotten. */
const MAX_REMEMBERED_ITEMS = 20_000;

/** By the root's type name. */
const known = /* @__PURE__ */ new Map<unknown, [outline: unknown[], type: Type][]>();
let rememberedItems = 0;

/** Gives `false` if the outline is too long. */
function addOutline(json: JsonObject, outline: unknown[]): boolean {
  const { kind } = json;
  let children: unknown;
  outline.push(kind, json.type_name, json.field_name, json.variant_name);
  if (kind === "Tuple" || kind === "Enum") {
    outline.push(json.variant_id);
    children = json.fields;
  } else if (kind === "Array" || kind === "Bytes") {
    outline.push(json.element_kind, json.element_name, json.element_type_name);
    children = kind === "Array" && json.elements;
  } else if (kind === "Map") {
    outline.push(
      json.key_kind,
      json.key_name,
      json.key_type_name,
      json.value_kind,
      json.value_name,
      json.value_type_name,
    );
    children = json.entries;
  }
  if (!Array.isArray(children)) return true;
  if (outline.push(children.length) + 4 * children.length > LONGEST_OUTLINE) return false;
  return children.every((child) =>
    kind === "Map" ? addOutline(child.key, outline) && addOutline(child.value, outline) : addOutline(child, outline),
  );
}

/** A name in a place where it means nothing is not checked, and may be anything. */
function isSmall(mark: unknown): boolean {
  return typeof mark === "string" ? mark.length <= 100 : Object(mark) !== mark;
}

/** `inferType`, which gives the same object again for values of the same outline. */
export function recallType(json: JsonObject, limits: ResolvedLimits): Type {
  const outline: unknown[] = [];
  if (!addOutline(json, outline)) return inferType(json, limits);
  const entries = known.get(json.type_name) ?? [];
  for (const [other, type] of entries) {
    if (other.length === outline.length && other.every((mark, i) => mark === outline[i])) return type;
  }
  const type = inferType(json, limits);
  rememberedItems += outline.length;
  if (rememberedItems > MAX_REMEMBERED_ITEMS) {
    known.clear();
    rememberedItems = 0;
  } else if (outline.every(isSmall)) {
    entries.push([outline, type]);
    known.set(json.type_name, entries);
  }
  return type;
}
