// From the arguments of a builder to a type. Untyped callers can pass anything, so all of it is checked.

import { nodeRules } from "../../schema/files/layout.js";
import type { Fields, NodeRule, Rule, Type, Variant } from "../../schema/type.js";
import { isBytes } from "../../src/bytes/hex.js";
import { expected, fail, mismatch, SborError } from "../../src/error.js";
import { dialectNamed } from "../../src/kinds.js";
import { readAddress } from "../../src/scalars/address.js";
import { entityByByte, NODE_ID_SIZE } from "../../src/scalars/entity.js";
import { byteLayout, handleLayout, type IntegerLayout, toInteger } from "../../src/scalars/integer.js";
import type { Bounds, NodeRuleInput } from "../options.js";
import { type ChildType, recipes } from "./recipe.js";
import { noted, type Style } from "./style.js";

/** An object that is there for its keys: no list, Map, Promise or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(Symbol.toStringTag in value);
}

export function entriesOf(record: unknown, wanted: string): [string, unknown][] {
  if (recipes.get(record)) mismatch("INVALID_DEFINITION", wanted, "a codec");
  return isRecord(record) ? Object.entries(record) : expected("INVALID_DEFINITION", wanted, record);
}

/** Reports what a scalar's own check refuses as a fault of the definition. */
function defining<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof SborError ? new SborError("INVALID_DEFINITION", error.reason) : error;
  }
}

export function buildFields(codecs: unknown, child: ChildType): Fields {
  const isList = Array.isArray(codecs);
  const entries = isList ? [...codecs.entries()] : entriesOf(codecs, "fields, as a list or an object of codecs");
  const fields = entries.map(([name, codec]) => {
    return recipes.get(codec) ? child(codec) : expected("INVALID_DEFINITION", `a codec for the field ${name}`, codec);
  });
  return isList ? { fields } : { fields, fieldNames: entries.map(([name]) => name as string) };
}

export function buildEnum(name: string, cases: unknown, child: ChildType, style: Style): Type {
  const variants = new Map<number, Variant>();
  let id = -1;
  for (const [caseName, declared] of entriesOf(cases, "an object of variants")) {
    // A struct's own field named `id` would hold a codec, never a number.
    const numbered =
      isRecord(declared) && typeof declared.id === "number" ? declared : { id: id + 1, fields: declared };
    id = defining(() => toInteger(numbered.id, { ...byteLayout, name: `the id of ${caseName}` }) as number);
    if (variants.has(id)) fail("INVALID_DEFINITION", `the variant id ${id} is used twice`);
    variants.set(id, { id, name: caseName, ...buildFields(numbered.fields, child) });
  }
  return noted({ kind: "Enum", name, variants }, { style });
}

export function buildBounds({ kind }: Type, bounds: Bounds): Rule {
  const layout = dialectNamed("basic").byName.get(kind);
  const isInteger = layout?.family === "integer";
  if (!isInteger && !/String|Array|Map/.test(kind)) fail("INVALID_DEFINITION", `${kind} cannot have bounds`);
  const rule: Record<string, unknown> = { kind: isInteger ? "Range" : "Length" };
  for (const [side, bound] of entriesOf(bounds, "bounds, { min, max }")) {
    if (side !== "min" && side !== "max") expected("INVALID_DEFINITION", "min or max", side);
    if (bound === undefined) continue;
    const integer = defining(() => toInteger(bound, isInteger ? (layout as IntegerLayout) : handleLayout));
    rule[side] = isInteger ? BigInt(integer) : integer;
  }
  return rule as unknown as Rule;
}

export function buildNodeRule({ kind }: Type, rule: NodeRuleInput): NodeRule {
  const known: readonly string[] = nodeRules[["Reference", "Own"].indexOf(kind)] ?? [];
  if (!known.includes(rule?.kind)) expected("INVALID_DEFINITION", `a node rule that suits ${kind}`, rule?.kind);
  const isTyped = rule.kind.includes("Typed");
  const keys = isTyped ? ["kind", "blueprint", "package"] : ["kind"];
  const [unknown] = Object.entries(rule).find(([key, value]) => value !== undefined && !keys.includes(key)) ?? [];
  if (unknown !== undefined) expected("INVALID_DEFINITION", `only ${keys.join(", ")} in ${rule.kind}`, unknown);
  if (!isTyped) return { kind: rule.kind } as NodeRule;
  const { blueprint, package: address } = rule as Extract<NodeRuleInput, { blueprint: string }>;
  if (typeof blueprint !== "string") expected("INVALID_DEFINITION", "a blueprint's name", blueprint);
  const nodeId = typeof address === "string" ? defining(() => readAddress(address, { network: undefined })) : address;
  if (
    nodeId !== undefined &&
    !(isBytes(nodeId) && nodeId.length === NODE_ID_SIZE && entityByByte[nodeId[0]] === "package")
  ) {
    expected("INVALID_DEFINITION", "a package address", address);
  }
  return { kind: rule.kind, package: nodeId, blueprint };
}
