/**
 * Why something was refused. A code keeps its meaning in every release; messages may be reworded.
 * `docs/errors-and-limits.md` describes each one.
 */
export type ErrorCode =
  | "INVALID_INPUT"
  | "INVALID_OPTION"
  | "INVALID_HEX"
  | "UNKNOWN_PREFIX"
  | "UNKNOWN_KIND"
  | "UNEXPECTED_END"
  | "TRAILING_BYTES"
  | "INVALID_SIZE"
  | "INVALID_STRING"
  | "INVALID_INTEGER"
  | "INVALID_DECIMAL"
  | "INVALID_ADDRESS"
  | "INVALID_LOCAL_ID"
  | "INVALID_VALUE"
  | "WRONG_NETWORK"
  | "DEPTH_EXCEEDED"
  | "LIMIT_EXCEEDED"
  | "INVALID_SCHEMA"
  | "UNKNOWN_TYPE"
  | "AMBIGUOUS_TYPE"
  | "TYPE_MISMATCH"
  | "RULE_VIOLATION"
  | "NAME_MISMATCH"
  | "INVALID_JSON"
  | "UNDETERMINED"
  | "DUPLICATE_KEY"
  | "INVALID_DEFINITION"
  | "UNKNOWN_VERSION"
  | "UPGRADE_FAILED"
  | "INVALID_ENVELOPE"
  | "FINGERPRINT_CHANGED"
  | "DOWNGRADE_FAILED"
  | "INVALID_MANIFEST"
  | "MISSING_SCHEMA"
  | "GATEWAY_FAILED";

/** One step into a value: a number indexes a list or a map's entries, a string names a field or variant. */
export type PathStep = string | number;

/** An option or limit that would let refused input through. */
export interface Setting {
  /** Its name, such as `"maxValues"`, `"dialect"` or `"mode"`. */
  readonly name: string;
  /** The value to give it, where that is known. */
  readonly value?: string | number | undefined;
}

/** Where a refusal applies and what led to it. */
export interface ErrorContext {
  /** Position in the payload's bytes. */
  offset?: number | undefined;
  /** The way from the root to the value at fault. */
  steps?: readonly PathStep[] | undefined;
  /** The root type's name, which starts the path. */
  root?: string | undefined;
  /** The error that this one wraps. */
  cause?: unknown;
  /** The line of a text, from 1. */
  line?: number | undefined;
  /** The character in that line, from 1. */
  column?: number | undefined;
  /** The option or limit that would let the input through. */
  setting?: Setting | undefined;
}

/**
 * The one error that this library throws.
 *
 * @example
 * ```ts
 * try {
 *   toJson(bytes, { type });
 * } catch (error) {
 *   if (error instanceof SborError) console.log(error.code, error.path, error.offset);
 * }
 * ```
 */
export class SborError extends Error {
  /** Always `"SborError"`. */
  override readonly name = "SborError";
  /** The stable reason for the refusal. */
  readonly code: ErrorCode;
  /** The message without its path and offset. */
  readonly reason: string;
  /** Position of the fault in the bytes, where there are bytes. */
  readonly offset: number | undefined;
  /** The value at fault, such as `OrderBook.orders[3].price`. A root without a name is `$`. */
  readonly path: string | undefined;
  /** `path` as a list, without the root. */
  readonly steps: readonly PathStep[];
  /** The line of the fault, from 1, where the input is manifest text. */
  readonly line: number | undefined;
  /** The character of the fault in that line, from 1. */
  readonly column: number | undefined;
  /** The option or limit that would let the input through, where there is one. */
  readonly setting: Setting | undefined;

  constructor(code: ErrorCode, reason: string, context: ErrorContext = {}) {
    const { offset, steps, root, line, column } = context;
    const path = steps && (root ?? "$") + steps.map(formatStep).join("");
    const before = path && path !== "$" ? `${path}: ` : "";
    const after = line
      ? ` (line ${line}, column ${column})`
      : offset === undefined
        ? ""
        : ` (byte 0x${offset.toString(16)})`;
    super(before + reason + after, context);
    this.code = code;
    this.reason = reason;
    this.offset = offset;
    this.path = path;
    this.steps = steps ?? [];
    this.line = line;
    this.column = column;
    this.setting = context.setting;
  }

  /** Makes `instanceof` true also of an error from another copy of the library, such as its CommonJS build. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass keeps the usual meaning
    const isTwin = this === SborError && (error as SborError)?.steps && (error as Error).name === "SborError";
    return isTwin || super[Symbol.hasInstance](error);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}

export function fail(code: ErrorCode, reason: string, offset?: number, setting?: Setting): never {
  throw new SborError(code, reason, { offset, setting });
}

/** Refuses a JavaScript value that is not what was asked for. */
export function expected(code: ErrorCode, wanted: string, found: unknown, offset?: number, setting?: Setting): never {
  return mismatch(code, wanted, describe(found), offset, setting);
}

/** The form of most messages. */
export function mismatch(code: ErrorCode, wanted: unknown, found: unknown, offset?: number, setting?: Setting): never {
  return fail(code, `expected ${wanted}, found ${found}`, offset, setting);
}

function relocate(error: unknown, steps: PathStep[], root?: string): unknown {
  if (!(error instanceof SborError)) return error;
  // Through the prototype, the new error has a `cause` exactly when the old one has.
  const context = { __proto__: error, steps: [...steps, ...error.steps], root };
  return new SborError(error.code, error.reason, context);
}

/**
 * The same error as seen from a parent value. Paths are gathered while an error unwinds, so a walk
 * that succeeds pays nothing for them.
 */
export function within(error: unknown, ...steps: PathStep[]): unknown {
  return relocate(error, steps);
}

/** Finishes an error's path with the name of the root type. */
export function rooted(error: unknown, root: string | undefined): unknown {
  return relocate(error, [], root);
}

export function formatStep(step: PathStep): string {
  if (typeof step === "number") return `[${step}]`;
  return /^\w{1,100}$/.test(step) ? `.${step}` : `[${quote(step)}]`;
}

/** Control and direction characters and lone surrogates, spelt out because Hermes has no property escapes. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: those are what it looks for
const invisible = /[\0-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff]/gu;

/** Writes control, direction and other invisible characters as `\u` escapes, which JSON also reads. */
export function escapeInvisible(text: string): string {
  return text.replace(invisible, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A stranger's text, made short and safe enough for a message. */
export function quote(text: string): string {
  return escapeInvisible(JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text));
}

export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (Object(value) === value) return ArrayBuffer.isView(value) ? "bytes" : "an object";
  // Printing takes quadratic time.
  if (typeof value === "bigint" && !Number.isFinite(Number(value))) return "a huge bigint";
  return value === undefined ? "nothing" : String(value);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
