import { dialectNamed } from "../../src/kinds.js";
import type { ResolvedLimits } from "../../src/limits.js";

/** An argument stands in a tuple, in an instruction, in an array, in an intent. */
const LEVELS_ABOVE_ARGUMENT = 4;

export function deepestValue(limits: ResolvedLimits): number {
  return limits.maxDepth ?? dialectNamed("manifest").maxDepth;
}

export function deepestArgument(limits: ResolvedLimits): number {
  return Math.max(deepestValue(limits) - LEVELS_ABOVE_ARGUMENT, 1);
}
