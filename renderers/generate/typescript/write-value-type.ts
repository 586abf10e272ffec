// The compiler cannot infer the values of a recursive codec, so they are spelled out as the builders would have them.

import type { EnumType, Fields, Type, Variant } from "../../../schema/type.js";
import { dialectNamed, kindNamed } from "../../../src/kinds.js";
import { builderOf, isStandardEnum, type Scope } from "./scope.js";
import { type Code, code, joined, list } from "./syntax.js";

function leafValue({ kind }: Type): string {
  if (kind === "Any") return "Infer<typeof s.any>";
  const { family, size } = kindNamed(dialectNamed("scrypto"), kind);
  if (family === "integer") return size > 4 ? "bigint" : "number";
  return family === "bool" ? "boolean" : "string";
}

function alternativesOfUse(given: Type, scope: Scope): Code[] {
  const type = scope.canonical(given);
  const name = scope.builtIn.has(type) && type.name ? `Infer<typeof ${builderOf(type.name)}>` : scope.names.get(type);
  return name ? [[name]] : valueAlternatives(type, scope);
}

function valueUse(type: Type, scope: Scope): Code {
  return joined(alternativesOfUse(type, scope), " | ");
}

function fieldValues({ fields, fieldNames }: Fields, scope: Scope): Code {
  const values = fields.map((field) => valueUse(field, scope));
  if (!fieldNames) return list("[]", values);
  const properties = fieldNames.map((name, i) => code`${name}: ${values[i]}`);
  return list("{}", properties, ";");
}

function variantValue(variant: Variant, scope: Scope): Code {
  const { name, fields, fieldNames } = variant;
  const properties = [code`variant: "${name}"`];
  if (fieldNames || fields.length > 1) properties.push(code`value: ${fieldValues(variant, scope)}`);
  else if (fields.length === 1) properties.push(code`value: ${valueUse(fields[0], scope)}`);
  return list("{}", properties, ";");
}

function isOption(type: Type): boolean {
  return type.kind === "Enum" && type.name === "Option" && isStandardEnum(type);
}

function enumValues(type: EnumType, scope: Scope): Code[] {
  if (!isOption(type)) return [...type.variants.values()].map((variant) => variantValue(variant, scope));
  const some = type.variants.get(1) as Variant;
  return [isOption(some.fields[0]) ? variantValue(some, scope) : valueUse(some.fields[0], scope), ["null"]];
}

/** The members of the union that a type's values make up. Only an enum has several. */
export function valueAlternatives(type: Type, scope: Scope): Code[] {
  switch (type.kind) {
    case "Array": {
      if (type.element.kind === "U8") return [["Uint8Array"]];
      const alternatives = alternativesOfUse(type.element, scope);
      return [alternatives.length > 1 ? code`(${joined(alternatives, " | ")})[]` : code`${alternatives[0]}[]`];
    }
    case "Map":
      return [code`Map<${valueUse(type.key, scope)}, ${valueUse(type.value, scope)}>`];
    case "Tuple":
      return [fieldValues(type, scope)];
    case "Enum":
      return enumValues(type, scope);
    default:
      return [[leafValue(type)]];
  }
}
