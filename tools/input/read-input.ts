import { outcomeOf } from "../../codecs/outcome.js";
import { isManifestText } from "../../ledger/manifest/detect.js";
import { parseManifest } from "../../ledger/manifest/parse-manifest.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { check } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { hexOf, toBytes } from "../../src/bytes/hex.js";
import { fail, quote } from "../../src/error.js";
import { dialectWithPrefix } from "../../src/kinds.js";
import { exceeded, type LimitOptions, type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { parseWithResponses } from "./embedded-responses.js";
import { identify } from "./identify.js";
import { isByteList, readByteList } from "./notations/byte-list.js";
import { CutShort } from "./notations/cut-short.js";
import { readDigits, spellingOf } from "./notations/digits.js";
import { isOffsetDump, readOffsetDump } from "./notations/offset-dump.js";
import { commandOutput } from "./terminal-copy.js";
import { decodeText, looksLikeText } from "./text.js";
import { httpBody, tableBody, unescaped, unfenced } from "./wrappers.js";

/** The forms that input can take. */
export const inputFormats = ["hex", "base64", "binary", "json"] as const;
export type InputFormat = (typeof inputFormats)[number];

/** A file's content, or text that was typed or pasted. */
export type RawInput = Uint8Array | string;

/** Bytes, which have not been decoded yet, or JSON text, which has not been parsed yet. */
export type Input =
  { format: "hex" | "base64" | "binary"; bytes: Uint8Array; warning?: string } | { format: "json"; text: string };

/** The same, with JSON parsed. A warning tells of a part of the input that is missing or left out. */
export type ParsedInput = Exclude<Input, { format: "json" }> | { format: "json"; json: unknown; warning?: string };

export interface InputOptions extends LimitOptions {
  /** Default: told from the content. */
  format?: InputFormat | undefined;
  /** Gives the bytes before a cut, with a warning. It is for showing where a payload ends, never for converting it. */
  allowsCut?: boolean | undefined;
}

/** Files that are given by mistake, by the hex that they start with. */
const foreignFiles: Record<string, string> = {
  "0061736d": "WebAssembly; a package's types are in the .rpd file beside it",
  "1f8b08": "compressed with gzip; unpack it first",
  "28b52ffd": "compressed with zstd; unpack it first",
  fd377a58: "compressed with xz; unpack it first",
  "425a68": "compressed with bzip2; unpack it first",
  "504b0304": "a zip archive; unpack it first",
  "50415231": "a Parquet file; export the column as hex",
};

/** No engine holds a longer string. */
const LONGEST_TEXT = 536_000_000;

/** The most that is worth reading from a stream: the longest JSON, or the largest payload as spaced UTF-16 hex. */
export function maxInputBytes({ maxJsonLength, maxPayloadBytes }: ResolvedLimits): number {
  return Math.min(Math.max(maxJsonLength, maxPayloadBytes * 8), LONGEST_TEXT);
}

export function refuseLongInput(limits: ResolvedLimits, subject = "input"): never {
  const reason = `the ${subject} has more than ${maxInputBytes(limits)} bytes`;
  const name = limits.maxJsonLength < limits.maxPayloadBytes * 8 ? "maxPayloadBytes" : "maxJsonLength";
  return fail("LIMIT_EXCEEDED", `${reason}, too many for the maxPayloadBytes and maxJsonLength limits`, undefined, {
    name,
  });
}

/** Takes input in any of its forms, and gives the bytes or the JSON text that it holds. A dump counts as hex. */
export function readInput(given: RawInput, options: InputOptions = {}): Input {
  const limits = resolveLimits(options.limits);
  if (given.length > maxInputBytes(limits)) refuseLongInput(limits);
  const source = httpBody(given);
  if (source.length === 0) fail("INVALID_INPUT", "the input is empty");
  if (typeof source !== "string" && (options.format ? options.format === "binary" : isBinary(source, limits))) {
    return { format: "binary", bytes: toBytes(source, limits) };
  }
  return readText(contentOf(source, true), options, limits);
}

function contentOf(source: RawInput, mayHavePrompt: boolean): string {
  const whole = unfenced(typeof source === "string" ? source : decodeText(source));
  const text = httpBody(mayHavePrompt ? commandOutput(whole) : whole);
  return text.trim() === "" ? fail("INVALID_INPUT", "the input is empty") : text;
}

export function parseInput(source: RawInput, options: InputOptions = {}): ParsedInput {
  const input = readInput(source, options);
  if (input.format !== "json") return input;
  return { format: "json", ...parseWithResponses(input.text, resolveLimits(options.limits)) };
}

function readText(text: string, options: InputOptions, limits: ResolvedLimits): Input {
  const { format: asked, allowsCut } = options;
  if (asked === "binary") fail("INVALID_INPUT", "raw bytes cannot be given as text; give a file, hex or base64");
  const content = text.trim();
  const readDump = !asked || asked === "hex" ? dumpReaderFor(content) : undefined;
  const format = readDump ? "hex" : (asked ?? (JSON_START.test(content) ? "json" : spellingOf(content)));
  if (!format) return readText(jsonInString(content) ?? tableBody(text) ?? refuseText(text, limits), options, limits);
  if (format === "json") {
    if (content.length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
    refusePrintedObject(content);
    return { format, text: content };
  }
  const { value: bytes, error } = outcomeOf(() =>
    readDump ? readDump(text, limits) : readDigits(text, format, limits),
  );
  if (!error) return { format, bytes };
  if (allowsCut && error instanceof CutShort) return { format, bytes: error.bytes, warning: error.message };
  throw error;
}

/** JSON that is itself the text of a string has a backslash before its first quote or line end. */
const JSON_START = /^[[{](?![[{\s]{0,100}\\)/;

function jsonInString(text: string): string | undefined {
  const inner = unescaped(text)?.trim();
  return inner && JSON_START.test(inner) ? inner : undefined;
}

/** The parser would blame whatever it stumbled on first, such as hex that it takes for a number. */
function refusePrintedObject(text: string): void {
  if (!/^[[\s]*\{\s*(?:[a-z_$][\w$]*\s*:|'|"\w*"\s*:\s*')/i.test(text.slice(0, 200))) return;
  const cause = "this is not JSON, but an object as console.log or Python prints it, without double quotes";
  fail("INVALID_JSON", `${cause}; print it with JSON.stringify or json.dumps`);
}

/** How to read a text that starts as a dump or a list of bytes does. */
export function dumpReaderFor(text: string): typeof readByteList | undefined {
  // Nearly all input is plain hex, and `--lines` asks for each line.
  if (/^(?:5[bc]|4d)/i.test(text)) return undefined;
  return isByteList(text) ? readByteList : isOffsetDump(text) ? readOffsetDump : undefined;
}

/** For where only text will do. Nothing is trimmed, so that a fault keeps its line and column. */
export function readWholeText(source: RawInput, wanted: "JSON" | "manifest text", options: LimitOptions = {}): string {
  const limits = resolveLimits(options.limits);
  if (source.length > maxInputBytes(limits)) refuseLongInput(limits);
  if (typeof source !== "string" && startsLikePayload(source) && !looksLikeText(source)) {
    fail(
      wanted === "JSON" ? "INVALID_JSON" : "INVALID_MANIFEST",
      `expected ${wanted}, found the raw bytes of a payload`,
    );
  }
  // A manifest's first line may have a comment, which can look like a prompt.
  return contentOf(source, wanted === "JSON");
}

/** For where only JSON will do, so that `"5c"` or `12` is a JSON value and not hex. */
export function readJsonText(source: RawInput, options: LimitOptions = {}): string {
  const text = readWholeText(source, "JSON", options).trim();
  refusePrintedObject(text);
  return text;
}

/** For a manifest that is still inside the quotes of a JSON string, how to get it out. */
export function quotedManifestAdvice(text: string): string | undefined {
  const inner = unescaped(text);
  if (!inner?.includes(";") || !isManifestText(inner)) return undefined;
  return "to get the manifest in this string, undo its quotes and escapes, as `jq -r .` does";
}

function refuseText(whole: string, limits: ResolvedLimits): never {
  const text = whole.trim();
  const identity = identify(text);
  if (identity) fail("INVALID_INPUT", identity.description);
  if (isManifestText(text)) {
    const { error: fault } = outcomeOf(() => parseManifest(whole, { limits }));
    const state = fault ? `with a fault: ${fault.message}` : "which is yet to be encoded";
    fail("INVALID_INPUT", `this is manifest text, ${state}`, undefined, { name: "mode", value: "manifest" });
  }
  const advice = quotedManifestAdvice(text);
  if (advice) fail("INVALID_INPUT", `this is a string, and no payload; ${advice}`);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the kind bytes that follow a prefix.
  if (/^[\\M][\x01-\x0c!-#\x80-\uffff]/.test(text)) {
    const cause = "these are a payload's raw bytes, damaged by being taken as lines of text or by PowerShell's >";
    fail("INVALID_INPUT", `${cause}; pass them on as hex`);
  }
  return fail("INVALID_INPUT", `expected hex, base64, raw SBOR or JSON, found ${quote(text.slice(0, 40))}`);
}

/** Goes by the first four bytes. */
export function refuseForeignFile(bytes: Uint8Array): void {
  const head = hexOf(bytes, 0, Math.min(bytes.length, 4));
  for (const [magic, what] of Object.entries(foreignFiles)) {
    if (head.startsWith(magic)) fail("INVALID_INPUT", `this is not SBOR, but ${what}`);
  }
}

export function startsLikePayload(bytes: Uint8Array): boolean {
  return dialectWithPrefix(bytes[0])?.byByte[bytes[1]] !== undefined;
}

/**
 * The prefix bytes are the characters `\`, `M` and `[`. The kind byte after them rules out `\x` and
 * UTF-16, which leaves a JSON list that goes on with a space, a tab, a line feed or a quote.
 */
function isBinary(bytes: Uint8Array, limits: ResolvedLimits): boolean {
  refuseForeignFile(bytes);
  if (!looksLikeText(bytes)) return startsLikePayload(bytes) || !startsLikeText(bytes);
  if (!startsLikePayload(bytes)) return false;
  if (bytes[0] !== 0x5b) return true;
  if (!outcomeOf(() => check(bytes, anyType, { limits })).ok) return false;
  if (outcomeOf(() => parseJson(decodeText(bytes), limits)).ok) {
    const reason = "the input is both a Basic payload and JSON; choose the input format, binary or json";
    fail("INVALID_INPUT", reason, undefined, { name: "format" });
  }
  return true;
}

/** Text with a stray control code is still better reported as text. */
function startsLikeText(bytes: Uint8Array): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colours start with one.
  return /^(?:\xef\xbb\xbf|[ -~\t\r\n\x1b]{6})/.test(String.fromCharCode(...bytes.subarray(0, 6)));
}
