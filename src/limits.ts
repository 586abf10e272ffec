import { expected, fail } from "./error.js";

/** Bounds on the work that one call may do. Each has a default; pass only those you want to change. */
export interface Limits {
  /** Bytes in a payload, read or written. Default 16 MiB. */
  maxPayloadBytes?: number;
  /** Length of a JSON text, read or written. Default 160 MiB, ten characters for each payload byte. */
  maxJsonLength?: number;
  /**
   * Values in one result, read or written. A `Uint8Array`, `Map` or `Set` counts as three, and a plain boolean or
   * number in a typed value's list or struct as an eighth. Default 2,500,000.
   */
  maxValues?: number;
  /** Deepest nesting, up to 256. Default: the dialect's, which is 24 for Manifest and 64 otherwise. */
  maxDepth?: number;
}

/** The option that every reading and writing function takes. */
export interface LimitOptions {
  /** Changes to the default limits. */
  limits?: Limits | undefined;
}

export type ResolvedLimits = Required<Omit<Limits, "maxDepth">> & Pick<Limits, "maxDepth">;

const defaults: ResolvedLimits = {
  maxPayloadBytes: 16_777_216,
  maxJsonLength: 167_772_160,
  maxValues: 2_500_000,
  maxDepth: undefined,
};

/** Catches a bare mode or network given in place of the options, which would otherwise be ignored. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  const given = options ?? {};
  return typeof given === "object" ? given : expected("INVALID_OPTION", "an object", given);
}

export function resolveLimits(limits: Limits | undefined): ResolvedLimits {
  if (limits == null || limits === defaults) return defaults;
  const resolved = { ...defaults };
  for (const [name, value] of Object.entries(optionsOf(limits))) {
    // Beyond these an engine runs out of stack, and a size out of bytes.
    const most = name === "maxDepth" ? 256 : 0xfffffff;
    if (!Object.hasOwn(defaults, name)) expected("INVALID_OPTION", "the name of a limit", name);
    if (value === undefined) continue;
    if (!Number.isInteger(value) || value < 1 || value > most)
      expected("INVALID_OPTION", `${name} from 1 to ${most}`, value);
    resolved[name as keyof Limits] = value;
  }
  return resolved;
}

/** An engine spends on each `Uint8Array`, however short, as much memory as on this many further values. */
export const BYTE_ARRAY_WEIGHT = 2;
/** The same for a Map or a Set, however small. */
export const TABLE_WEIGHT = 2;
/** A plain boolean or number takes only its slot in a list or struct. Sums of eighths are exact. */
export const SMALL_WEIGHT = 0.125;

/** An engine keeps an object of more keys than this as a hash table, in which no field is small. */
export const MAX_CHEAP_FIELDS = 127;

/** How often one call may compare keys whose hashes collide. By default that takes less than a second. */
export function maxCollisions({ maxValues }: ResolvedLimits): number {
  return 20 * Math.max(maxValues, defaults.maxValues);
}

/** For a step inside a call whose values another step counts, and which holds no more than that one does. */
export function uncounted(limits: ResolvedLimits): ResolvedLimits {
  return { ...limits, maxValues: 0xfffffff };
}

export type SizeLimit = Exclude<keyof Limits, "maxDepth">;

export function exceeded(name: SizeLimit, limits: ResolvedLimits, offset?: number): never {
  return fail("LIMIT_EXCEEDED", `the data is past the ${name} limit of ${limits[name]}`, offset, { name });
}

/** A container at `depth` may hold something only if its children are still within the limit. */
export function checkDepth(depth: number, count: number, maxDepth: number, offset?: number): void {
  if (depth >= maxDepth && count > 0) {
    fail("DEPTH_EXCEEDED", `values are nested more than ${maxDepth} deep`, offset, { name: "maxDepth" });
  }
}
