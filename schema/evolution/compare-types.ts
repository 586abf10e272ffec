import type { LimitOptions } from "../../src/limits.js";
import type { Type } from "../type.js";
import type { Comparison } from "./compare/comparison.js";
import { listChanges } from "./compare/list-changes.js";
import { comparableGraph, pairTypes } from "./compare/pair-types.js";

/**
 * Lists every change from one type to another, and says what becomes of data written as the old one.
 *
 * @example
 * ```ts
 * const { verdict, changes } = compareTypes(OrderV1.type, OrderV2.type);
 * if (verdict === "breaking") console.log(changes[0].path, changes[0].message);
 * ```
 */
export function compareTypes(oldType: Type, newType: Type, options?: LimitOptions): Comparison {
  const graph = comparableGraph([oldType, newType], options);
  return listChanges(pairTypes([{ step: oldType.name ?? "$", before: oldType, after: newType }], graph));
}
