// The codec of a type that was loaded or made by hand. This is the one file that knows every kind.

import { checkByteRules, checkRule } from "../../schema/match.js";
import { notesOf } from "../../schema/notes.js";
import { isOption } from "../../schema/option.js";
import { asType, childTypes, type Type } from "../../schema/type.js";
import type { MiniCodec } from "../codec.js";
import { codecOf, type Definition } from "../core/definition.js";
import { ownKind, referenceKind } from "./address.js";
import { anyKind } from "./any.js";
import { compileList } from "./array.js";
import { boolKind } from "./bool.js";
import { compileBytes } from "./bytes.js";
import { decimalKind } from "./decimal.js";
import { compileEnum } from "./enum.js";
import { byteKind, integerKind } from "./integer.js";
import { localIdKind } from "./local-id.js";
import { compileOption } from "./option.js";
import { stringKind } from "./string.js";
import { compileTuple } from "./struct.js";
import { compileMap, compileSet } from "./table.js";

const kinds: Partial<Record<Type["kind"], (type: Type) => Omit<Definition, "type">>> = {
  Any: anyKind,
  Bool: boolKind,
  U8: byteKind,
  String: stringKind,
  Decimal: decimalKind,
  PreciseDecimal: decimalKind,
  NonFungibleLocalId: localIdKind,
  Reference: referenceKind,
  Own: ownKind,
  Array(type) {
    // A schema does not tell a set from a list, so its entries are all read alike.
    if (notesOf(type).isSet && !notesOf(type).isListed) return { compile: compileSet, style: "set" };
    return childTypes(type)[0].kind === "U8" ? { compile: compileBytes, style: "bytes" } : { compile: compileList };
  },
  Map: () => ({ compile: compileMap }),
  Tuple: () => ({ compile: compileTuple }),
  Enum: () => ({
    isOption,
    compile: (definition, parts) => (isOption(definition.type) ? compileOption : compileEnum)(definition, parts),
  }),
};

const cache = /* @__PURE__ */ new WeakMap<Type, Definition>();

/** The definition that made a type, or else the one that suits it. */
export function definitionFor(type: Type): Definition {
  let definition = cache.get(type) ?? (notesOf(asType(type)).definition as Definition | undefined);
  if (definition) return definition;
  // The parts are lazy, as types may have cycles and long chains.
  const parts = childTypes(type).map((child) => ({ type: child, target: () => definitionFor(child) }));
  const check = type.rule && checkRule;
  definition = {
    type,
    parts,
    check,
    checkBytes: checkByteRules,
    isFinished: true,
    ...(kinds[type.kind] ?? integerKind)(type),
  };
  cache.set(type, definition);
  return definition;
}

/** The codec of a loaded type. `T` is the caller's claim about its values, and is not checked. */
export function from<T = unknown>(type: Type): MiniCodec<T> {
  return codecOf(definitionFor(type));
}
