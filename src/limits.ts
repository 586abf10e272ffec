import { expected, fail } from "./error.js";

/** Bounds on the work that one call may do. Each has a default; pass only those you want to change. */
export interface Limits {
  /** Bytes in a payload, read or written. Default 16 MiB. */
  maxPayloadBytes?: number;
  /** Length of a JSON text, read or written. Default 160 MiB, ten characters for each payload byte. */
  maxJsonLength?: number;
  /** Values held in memory by one result; a byte array or node id counts as three. Default 2,500,000. */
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
};

/** Beyond these an engine runs out of stack, or of room in a string. */
const ceilings: Record<string, number> = {
  maxPayloadBytes: 268_000_000,
  maxJsonLength: 536_000_000,
  maxValues: 268_000_000,
  maxDepth: 256,
};

const noOptions = {};

/** Catches a bare mode or network given in place of the options, which would otherwise be ignored. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (options == null) return noOptions;
  return typeof options === "object" ? options : expected("INVALID_OPTION", "an object of options", options);
}

export function resolveLimits(limits: Limits | undefined): ResolvedLimits {
  if (limits == null) return defaults;
  if (typeof limits !== "object") expected("INVALID_OPTION", "limits to be an object", limits);
  const resolved = { ...defaults };
  for (const [name, value] of Object.entries(limits)) {
    if (!Object.hasOwn(ceilings, name)) expected("INVALID_OPTION", Object.keys(ceilings).join(" or "), name);
    if (value === undefined) continue;
    if (!Number.isInteger(value) || value < 1 || value > ceilings[name]) {
      expected("INVALID_OPTION", `${name} from 1 to ${ceilings[name]}`, value);
    }
    resolved[name as keyof Limits] = value;
  }
  return resolved;
}

/** An engine spends on each `Uint8Array`, however short, as much memory as on this many further values. */
export const BYTE_ARRAY_WEIGHT = 2;

export type SizeLimit = Exclude<keyof Limits, "maxDepth">;

export function exceeded(name: SizeLimit, limits: ResolvedLimits, offset?: number): never {
  const [subject, unit] = {
    maxPayloadBytes: ["payload", "bytes"],
    maxJsonLength: ["text", "characters"],
    maxValues: ["data", "values"],
  }[name];
  return fail("LIMIT_EXCEEDED", `the ${subject} has more than ${limits[name]} ${unit}, the ${name} limit`, offset);
}

/** A container at `depth` may hold something only if its children are still within the limit. */
export function checkDepth(depth: number, count: number, maxDepth: number, offset?: number): void {
  if (depth >= maxDepth && count > 0) {
    fail("DEPTH_EXCEEDED", `values are nested more than ${maxDepth} deep`, offset);
  }
}
