// What can be told from a type alone about the form in which serde stores its values.

import { childTypes, type EnumType, reachableTypes, type Type } from "../../schema/type.js";
import { fail } from "../../src/error.js";
import { isNewtype, roleOf } from "./serde/serde.js";

/** A type, with those that its values are stored as: a newtype and a `Some` are their content alone. */
function storedAs(root: Type): Type[] {
  const types = new Set([root]);
  for (const type of types) {
    if (roleOf(type) === "option" || (type.kind === "Tuple" && isNewtype(type))) types.add(childTypes(type)[0]);
  }
  return [...types];
}

/** Whether a value can be stored as an object with such a key. */
export function canHaveKey(root: Type, key: RegExp): boolean {
  return storedAs(root).some((type) => {
    if (type.kind === "Map") return storedAs(type.key).some((keyType) => canBeText(keyType, key));
    if (type.kind === "Tuple") return type.fieldNames?.some((name) => key.test(name));
    return type.kind === "Enum" && canBeText(type, key);
  });
}

function canBeText(type: Type, text: RegExp): boolean {
  return type.kind === "Enum"
    ? [...type.variants.values()].some(({ name }) => text.test(name))
    : type.kind === "String";
}

/** Whether a value can be stored in MessagePack as a list of an integer and a `bin`. */
export function canBeNumberAndBinary(root: Type): boolean {
  const isInteger = ({ kind }: Type) => /^[IU]\d\d?$/.test(kind);
  const isBinary = (type: Type) => /128/.test(type.kind) || (type.kind === "Array" && type.element.kind === "U8");
  return storedAs(root).some((type) => {
    const [first, second, third] = type.kind === "Tuple" ? type.fields : [];
    return second && !third && storedAs(first).some(isInteger) && storedAs(second).some(isBinary);
  });
}

export function refuseUntagged(name: string | undefined, tagged: string): never {
  return fail("INVALID_DEFINITION", `in this envelope, untagged data of ${name} could pass for ${tagged}`);
}

/** A versioned value inside another is stored as `{ "V1": … }`. */
export function checkNestedUntagged(versioned: Type): void {
  for (const type of reachableTypes(childTypes(versioned))) {
    const role = roleOf(type);
    const untagged = typeof role === "object" && role.untagged;
    if (untagged && canHaveKey((type as EnumType).variants.get(untagged - 1)?.fields[0] as Type, /^V\d+$/)) {
      refuseUntagged(type.name, '{ "V1": … }');
    }
  }
}

/** Where serde goes by a type's name, which a fingerprint leaves out. */
export function serdeForm(part: number | Type, format: "json" | "msgpack"): string | undefined {
  if (typeof part === "number") return undefined;
  if (part.kind === "Enum") return roleOf(part) !== "option" && canBeText(part, /^Some$/) ? "enum" : undefined;
  if (part.kind !== "Tuple" || part.fieldNames || part.name === undefined) return undefined;
  return isNewtype(part) || (format === "msgpack" && part.fields.length === 0) ? "named" : undefined;
}
