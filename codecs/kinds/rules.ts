// A name, bounds or a node rule for another codec's type.

import { nodeRules } from "../../schema/files/layout.js";
import { checkByteRules, checkRule } from "../../schema/match.js";
import type { NodeRule, Rule, Type } from "../../schema/type.js";
import { checkedName } from "../../schema/validity.js";
import { isBytes } from "../../src/bytes/hex.js";
import { expected, fail } from "../../src/error.js";
import { dialectNamed } from "../../src/kinds.js";
import { readAddress } from "../../src/scalars/address.js";
import { entityByByte, NODE_ID_SIZE } from "../../src/scalars/entity.js";
import { handleLayout, type IntegerLayout, toInteger } from "../../src/scalars/integer.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { entriesOf } from "../core/definition.js";
import type { Bounds, NodeRuleInput } from "../options.js";
import { outcomeOf } from "../outcome.js";
import type { Boundable, BoundedForm } from "../types/json-form.js";
import { derived } from "./lazy.js";

/** Reports what a scalar's own check refuses as a fault of the definition. */
export function defining<Result>(read: () => Result): Result {
  const { value, error } = outcomeOf(read);
  return error ? fail("INVALID_DEFINITION", error.reason) : value;
}

/** Refuses a key that a builder would otherwise ignore. Gives the entries that have a value. */
export function checkKeys(given: unknown, keys: readonly string[], wanted = keys.join(" or ")): [string, unknown][] {
  return entriesOf(given, wanted).filter(
    ([key, value]) => value !== undefined && (keys.includes(key) || expected("INVALID_DEFINITION", wanted, key)),
  );
}

function boundsRule({ kind }: Type, bounds: Bounds): Rule {
  const layout = dialectNamed("basic").byName.get(kind);
  const isInteger = layout?.family === "integer";
  if (!isInteger && !/String|Array|Map/.test(kind)) fail("INVALID_DEFINITION", `${kind} cannot have bounds`);
  const rule: Record<string, unknown> = { kind: isInteger ? "Range" : "Length" };
  for (const [side, bound] of checkKeys(bounds, ["min", "max"])) {
    const integer = defining(() => toInteger(bound, isInteger ? (layout as IntegerLayout) : handleLayout));
    rule[side] = isInteger ? BigInt(integer) : integer;
  }
  const { min, max } = rule as Bounds;
  if (min !== undefined && min > (max ?? min))
    fail("INVALID_DEFINITION", `the minimum ${min} is above the maximum ${max}`);
  return rule as unknown as Rule;
}

function nodeRule({ kind }: Type, rule: NodeRuleInput): NodeRule {
  const known: readonly string[] = nodeRules[["Reference", "Own"].indexOf(kind)] ?? [];
  if (!known.includes(rule?.kind)) expected("INVALID_DEFINITION", `a node rule that suits ${kind}`, rule?.kind);
  const isTyped = rule.kind.includes("Typed");
  const keys = isTyped ? ["kind", "blueprint", "package"] : ["kind"];
  checkKeys(rule, keys, `only ${keys.join(", ")} in ${rule.kind}`);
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

const changed = (type: Type, change: Pick<Type, "name" | "rule">) => ({ ...type, wellKnownId: undefined, ...change });

/** The same codec under a type name. */
export function named<T, I, J>(codec: AnyCodec<T, I, J>, name: string): MiniCodec<T, I, J> {
  return derived(codec, ({ type }) => ({
    type: changed(type, { name: name === undefined && type.kind !== "Enum" ? name : checkedName(name) }),
  }));
}

/** The same codec with bounds, which replace any that it had. */
export function bounded<T, I, J, const B extends Bounds>(
  this: Boundable<J>,
  codec: AnyCodec<T, I, J>,
  bounds: B,
): MiniCodec<T, I, BoundedForm<J, B>> {
  return derived(codec, ({ type }) => ({
    type: changed(type, { rule: boundsRule(type, bounds) }),
    check: checkRule,
    checkBytes: checkByteRules,
  }));
}

/** The same Reference or Own with a rule on what it points to, which replaces any that it had. */
export function withRule<T, I, J>(codec: AnyCodec<T, I, J>, rule: NodeRuleInput): MiniCodec<T, I, J> {
  return derived(codec, ({ type }) => ({ type: changed(type, { rule: nodeRule(type, rule) }) }));
}
