// The compiler cannot infer the values or the plain JSON of a recursive codec, so they are spelled out as the builders
// would have them. The two differ only in their leaves, arrays and maps.

import { isOption } from "../../../schema/option.js";
import type { ArrayType, EnumType, Fields, MapType, Type, Variant } from "../../../schema/type.js";
import { dialectNamed, kindNamed } from "../../../src/kinds.js";
import { isBareOption, isPlainKey, isPlainNumber } from "../../json/plain.js";
import { builderOf, libraryTypes, type Scope } from "./scope.js";
import { type Code, code, joined, list } from "./syntax.js";

/** A scope, and whether it is the plain JSON that is being spelled out. */
export interface TypeScope extends Scope {
  readonly isJson: boolean;
}

const inferred = (codec: string, { builders, isJson }: TypeScope) =>
  `${libraryTypes[builders][isJson ? "inferJson" : "infer"]}<typeof ${codec}>`;
const readyMade = (name: string, scope: TypeScope) => inferred(`${scope.builders}.${builderOf(name)}`, scope);

function leafValue(type: Type, scope: TypeScope): string {
  if (type.kind === "Any") return readyMade("Any", scope);
  const { family, size } = kindNamed(dialectNamed("scrypto"), type.kind);
  if (family !== "integer") return family === "bool" ? "boolean" : "string";
  if (scope.isJson) return isPlainNumber(type) ? "number" : "string";
  return size > 4 ? "bigint" : "number";
}

function alternativesOfUse(given: Type, scope: TypeScope): Code[] {
  const type = scope.canonical(given);
  if (scope.builtIn.has(type) && type.name) return [[readyMade(type.name, scope)]];
  const name = scope.names.get(type);
  if (!name) return valueAlternatives(type, scope);
  return [[scope.isJson ? (scope.jsonNames.get(type) ?? inferred(name, scope)) : name]];
}

function valueUse(type: Type, scope: TypeScope): Code {
  return joined(alternativesOfUse(type, scope), " | ");
}

function fieldValues({ fields, fieldNames }: Fields, scope: TypeScope): Code {
  const values = fields.map((field) => valueUse(field, scope));
  if (!fieldNames) return list("[]", values);
  const properties = fieldNames.map((name, i) => code`${name}: ${values[i]}`);
  return list("{}", properties, ";");
}

function variantValue(variant: Variant, scope: TypeScope): Code {
  const { name, fields, fieldNames } = variant;
  const properties = [code`variant: "${name}"`];
  if (fieldNames || fields.length > 1) properties.push(code`value: ${fieldValues(variant, scope)}`);
  else if (fields.length === 1) properties.push(code`value: ${valueUse(fields[0], scope)}`);
  return list("{}", properties, ";");
}

function enumValues(type: EnumType, scope: TypeScope): Code[] {
  const { variants } = type;
  if (!isOption(type)) return [...variants.values()].map((variant) => variantValue(variant, scope));
  const some = variants.get(1) as Variant;
  return [isBareOption(type) ? valueUse(some.fields[0], scope) : variantValue(some, scope), ["null"]];
}

/** An empty array or map of Any may be Programmatic JSON. */
function emptyValues(members: readonly Type[], kinds: string, scope: TypeScope): Code[] {
  const isOpen = scope.isJson && members.some(({ kind }) => kind === "Any");
  return isOpen ? [code`(${readyMade("Any", scope)} & { kind: ${kinds} })`] : [];
}

function arrayValues({ element }: ArrayType, scope: TypeScope): Code[] {
  if (element.kind === "U8") return [[scope.isJson ? "string" : "Uint8Array"]];
  const alternatives = alternativesOfUse(element, scope);
  const elements = alternatives.length > 1 ? code`(${joined(alternatives, " | ")})[]` : code`${alternatives[0]}[]`;
  return [elements, ...emptyValues([element], '"Array" | "Bytes"', scope)];
}

function mapValues(type: MapType, scope: TypeScope): Code[] {
  const [key, value] = [valueUse(type.key, scope), valueUse(type.value, scope)];
  if (!scope.isJson) return [code`Map<${key}, ${value}>`];
  const json = isPlainKey(type.key, "scrypto")
    ? list("{}", [code`[key: string]: ${value}`], ";")
    : code`${list("{}", [code`key: ${key}`, code`value: ${value}`], ";")}[]`;
  return [json, ...emptyValues([type.key, type.value], '"Map"', scope)];
}

/** The members of the union that a type's values make up. */
export function valueAlternatives(type: Type, scope: TypeScope): Code[] {
  switch (type.kind) {
    case "Array":
      return arrayValues(type, scope);
    case "Map":
      return mapValues(type, scope);
    case "Tuple":
      return [fieldValues(type, scope)];
    case "Enum":
      return enumValues(type, scope);
    default:
      return [[leafValue(type, scope)]];
  }
}
