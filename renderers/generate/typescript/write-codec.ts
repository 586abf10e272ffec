import type { EnumType, Fields, Rule, Type } from "../../../schema/type.js";
import { toHex } from "../../../src/bytes/hex.js";
import type { BlueprintTree } from "../plan/blueprint-trees.js";
import { type Expression, listOf, literal, objectOf } from "./expression.js";
import { builderOf, isStandardEnum, libraryTypes, type Scope } from "./scope.js";
import { code, joined, stringLiteral } from "./syntax.js";

const constant = (name: string): Expression => ({ value: [name], type: [`typeof ${name}`] });

/** The codec of a type where it is used: its name if it has a declaration, and otherwise its definition. */
export function codecUse(given: Type, scope: Scope): Expression {
  const type = scope.canonical(given);
  const readyMade = scope.builtIn.get(type);
  if (readyMade) return constant(`${scope.builders}.${readyMade}`);
  const name = scope.names.get(type);
  if (name === undefined) return codecDefinition(type, scope);
  const declared = constant(name);
  return scope.pending.has(type) ? { ...declared, value: code`${scope.builders}.lazy(() => ${name})` } : declared;
}

/** A builder's call. `typed` are the arguments that its type depends on. */
function call(builder: string, given: readonly Expression[], { builders }: Scope, typed = given): Expression {
  const values = given.map(({ value }) => value);
  const types = typed.map(({ type }) => type);
  return {
    value: code`${builders}.${builder}(${joined(values, ", ")})`,
    type: code`${libraryTypes[builders].built}<"${builder}", ${joined(types, ", ")}>`,
  };
}

/** What is a method of a codec of `s` is a function in `sbor-ts/mini`. */
function modified(codec: Expression, method: string, argument: Expression, scope: Scope): Expression {
  const { value, type } = call(method, [codec, argument], scope);
  return {
    value: scope.builders === "s" ? code`${codec.value}.${method}(${argument.value})` : value,
    type: method === "bounded" ? type : codec.type,
  };
}

function fieldCodecs({ fields, fieldNames }: Fields, scope: Scope): Expression {
  const codecs = fields.map((field) => codecUse(field, scope));
  return fieldNames ? objectOf(fieldNames.map((name, i) => [name, codecs[i]])) : listOf(codecs);
}

function callWith(builder: string, parts: readonly Type[], scope: Scope): Expression {
  const codecs = parts.map((part) => codecUse(part, scope));
  return call(builder, codecs, scope);
}

function enumCodec(type: EnumType, scope: Scope): Expression {
  if (isStandardEnum(type)) {
    const parts = [0, 1].flatMap((id) => type.variants.get(id)?.fields ?? []);
    return callWith(builderOf(type.name as string), parts, scope);
  }
  const cases = [...type.variants.values()].map((variant, i, variants) => {
    const fields = fieldCodecs(variant, scope);
    const impliedId = i === 0 ? 0 : variants[i - 1].id + 1;
    if (variant.id === impliedId) return [variant.name, fields] as const;
    const numbered = call("variant", [integer(variant.id), fields], scope);
    return [variant.name, { ...numbered, type: code`{ id: number; fields: ${fields.type} }` }] as const;
  });
  const [name, variants] = [literal(`"${type.name}"`), objectOf(cases)];
  return call("enum", [name, variants], scope, [variants, name]);
}

function integer(value: number | bigint): Expression {
  return literal(`${BigInt(value)}${Number.isSafeInteger(Number(value)) ? "" : "n"}`);
}

function withRule(codec: Expression, rule: Rule, scope: Scope): Expression {
  const properties: [string, Expression][] = [];
  if (rule.kind === "Range" || rule.kind === "Length") {
    if (rule.min !== undefined) properties.push(["min", integer(rule.min)]);
    if (rule.max !== undefined) properties.push(["max", integer(rule.max)]);
    return modified(codec, "bounded", objectOf(properties), scope);
  }
  properties.push(["kind", literal(stringLiteral(rule.kind))]);
  if ("blueprint" in rule) {
    if (rule.package) properties.push(["package", literal(`"${toHex(rule.package)}"`)]);
    properties.push(["blueprint", literal(stringLiteral(rule.blueprint))]);
  }
  return modified(codec, "withRule", objectOf(properties), scope);
}

function plainCodec(type: Type, scope: Scope): Expression {
  if (type.kind === "Map") return callWith("map", [type.key, type.value], scope);
  if (type.kind !== "Array") return constant(`${scope.builders}.${builderOf(type.kind)}`);
  const { element } = type;
  if (element.kind !== "U8") return callWith("array", [element], scope);
  const bytes = constant(`${scope.builders}.bytes`);
  return element.name || element.rule ? { ...bytes, value: callWith("bytesOf", [element], scope).value } : bytes;
}

/** The expression of builders that makes a type. */
export function codecDefinition(type: Type, scope: Scope): Expression {
  if (type.kind === "Enum") return enumCodec(type, scope);
  const name = type.name ? [literal(`"${type.name}"`)] : [];
  if (type.kind === "Tuple") {
    const fields = fieldCodecs(type, scope);
    return call(type.fieldNames ? "struct" : "tuple", [...name, fields], scope, [fields]);
  }
  const plain = plainCodec(type, scope);
  const named = name[0] ? modified(plain, "named", name[0], scope) : plain;
  return type.rule ? withRule(named, type.rule, scope) : named;
}

/** An object of codecs, of texts and of further such objects. */
export function codecTree(tree: BlueprintTree, scope: Scope): Expression {
  return objectOf(
    Array.from(tree, ([key, part]) => {
      if (typeof part === "string") return [key, literal(stringLiteral(part))];
      return [key, part instanceof Map ? codecTree(part, scope) : codecUse(part, scope)];
    }),
  );
}
