import type { EnumType, Fields, Rule, Type } from "../../../schema/type.js";
import { toHex } from "../../../src/bytes/hex.js";
import { builderOf, isStandardEnum, type Scope } from "./scope.js";
import { type Code, code, joined, list, stringLiteral } from "./syntax.js";

/** The codec of a type where it is used: its name if it has a declaration, and otherwise its definition. */
export function codecUse(given: Type, scope: Scope): Code {
  const type = scope.canonical(given);
  const name = scope.builtIn.get(type) ?? scope.names.get(type);
  if (name === undefined) return codecDefinition(type, scope);
  return scope.pending.has(type) ? code`s.lazy(() => ${name})` : [name];
}

function fieldCodecs({ fields, fieldNames }: Fields, scope: Scope): Code {
  const codecs = fields.map((field) => codecUse(field, scope));
  if (!fieldNames) return list("[]", codecs);
  const properties = fieldNames.map((name, i) => code`${name}: ${codecs[i]}`);
  return list("{}", properties);
}

function call(builder: string, parts: readonly Type[], scope: Scope): Code {
  const codecs = parts.map((part) => codecUse(part, scope));
  return code`${builder}(${joined(codecs, ", ")})`;
}

function enumCodec(type: EnumType, scope: Scope): Code {
  const name = type.name as string;
  if (isStandardEnum(type)) {
    const parts = [0, 1].flatMap((id) => type.variants.get(id)?.fields ?? []);
    return call(builderOf(name), parts, scope);
  }
  const cases = [...type.variants.values()].map((variant, i, variants) => {
    const fields = fieldCodecs(variant, scope);
    const impliedId = i === 0 ? 0 : variants[i - 1].id + 1;
    if (variant.id === impliedId) return code`${variant.name}: ${fields}`;
    return code`${variant.name}: s.variant(${integerLiteral(variant.id)}, ${fields})`;
  });
  return code`s.enum("${name}", ${list("{}", cases)})`;
}

function integerLiteral(integer: number | bigint): string {
  return `${BigInt(integer)}${Number.isSafeInteger(Number(integer)) ? "" : "n"}`;
}

function ruleCall(rule: Rule): Code {
  const properties: Code[] = [];
  if (rule.kind === "Range" || rule.kind === "Length") {
    if (rule.min !== undefined) properties.push(code`min: ${integerLiteral(rule.min)}`);
    if (rule.max !== undefined) properties.push(code`max: ${integerLiteral(rule.max)}`);
    return code`.bounded(${list("{}", properties)})`;
  }
  properties.push(code`kind: ${stringLiteral(rule.kind)}`);
  if ("blueprint" in rule) {
    if (rule.package) properties.push(code`package: "${toHex(rule.package)}"`);
    properties.push(code`blueprint: ${stringLiteral(rule.blueprint)}`);
  }
  return code`.withRule(${list("{}", properties)})`;
}

function plainCodec(type: Type, scope: Scope): Code {
  if (type.kind === "Map") return call("s.map", [type.key, type.value], scope);
  if (type.kind !== "Array") return [builderOf(type.kind)];
  const { element } = type;
  if (element.kind !== "U8") return call("s.array", [element], scope);
  return element.name || element.rule ? call("s.bytesOf", [element], scope) : ["s.bytes"];
}

/** The expression of `s` builders that makes a type. */
export function codecDefinition(type: Type, scope: Scope): Code {
  const { name, rule } = type;
  if (type.kind === "Enum") return enumCodec(type, scope);
  if (type.kind === "Tuple") {
    return code`s.${type.fieldNames ? "struct" : "tuple"}(${name ? `"${name}", ` : ""}${fieldCodecs(type, scope)})`;
  }
  return code`${plainCodec(type, scope)}${name ? `.named("${name}")` : ""}${rule ? ruleCall(rule) : ""}`;
}
