// What a type is, apart from its children. The labels are hashed into fingerprints, which users store,
// so they can never change: docs/testing.md specifies them.

import { toHex } from "../../../src/bytes/hex.js";
import { utf8Of } from "../../../src/bytes/text.js";
import { dialectNamed, kindNamed } from "../../../src/kinds.js";
import { integerRange } from "../../../src/scalars/integer.js";
import { childTypes, type Fields, type Type } from "../../type.js";
import type { Outline } from "./merge-equal.js";

const MAX_LENGTH = 0xffff_ffffn;

/** The least and greatest value of an integer, or length of a string, array or map, whether or not a rule says so. */
export function boundsOf({ kind, rule }: Type): [min: bigint, max: bigint] {
  const isInteger = /^[IU]\d/.test(kind);
  const [least, greatest] = isInteger ? integerRange(kindNamed(dialectNamed("basic"), kind)) : [0n, MAX_LENGTH];
  if (rule?.kind !== "Range" && rule?.kind !== "Length") return [least, greatest];
  return [BigInt(rule.min ?? least), BigInt(rule.max ?? greatest)];
}

/** Equal for equal rules, and empty where there is none. */
export function ruleLabel(type: Type): string {
  const { rule } = type;
  if (!rule) return "";
  if (rule.kind === "Range" || rule.kind === "Length") return `[${boundsOf(type).join(",")}]`;
  if (!("blueprint" in rule)) return `[${rule.kind}]`;
  return `[${rule.kind},${rule.package ? toHex(rule.package) : ""},${toHex(utf8Of(rule.blueprint))}]`;
}

function fieldsLabel({ fields, fieldNames }: Fields): string {
  return fieldNames ? `{${fieldNames.join(",")}}` : `(${fields.length})`;
}

/** `arrange` may reorder or replace the fields of a tuple, or of the variant that it is given the name of. */
export function outlineOf(
  type: Type,
  arrange: (fields: Fields, variant?: string) => Fields = (fields) => fields,
): Outline<Type> {
  if (type.kind === "Tuple") {
    const arranged = arrange(type);
    return { label: `Tuple${fieldsLabel(arranged)}`, children: arranged.fields };
  }
  if (type.kind !== "Enum") return { label: type.kind + ruleLabel(type), children: childTypes(type) };
  const variants = [...type.variants.values()].sort((a, b) => a.id - b.id);
  const arranged = variants.map((variant) => arrange(variant, variant.name));
  const labels = variants.map(({ id, name }, i) => `${id}:${name}${fieldsLabel(arranged[i])}`);
  return { label: `Enum<${labels.join("|")}>`, children: arranged.flatMap(({ fields }) => fields) };
}
