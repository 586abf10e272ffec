// From an argument to its content: the argument itself, a file, or standard input.

import { createReadStream, existsSync } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { outcomeOf } from "../../../codecs/outcome.js";
import { isManifestText } from "../../../ledger/manifest/detect.js";
import type { SborError } from "../../../src/error.js";
import { type LimitOptions, resolveLimits } from "../../../src/limits.js";
import { type Identity, identify } from "../../input/identify.js";
import { readDigits, spellingOf } from "../../input/notations/digits.js";
import {
  dumpReaderFor,
  type InputFormat,
  maxInputBytes,
  type RawInput,
  readInput,
  refuseLongInput,
  startsLikePayload,
} from "../../input/read-input.js";
import { Problem, refusalProblem, systemProblem } from "../problem.js";
import type { Session } from "../session.js";
import { largeText } from "./large-text.js";

/** What an argument is for. */
export type Role = "a payload" | "JSON" | "manifest text" | "a schema";

export interface Source {
  /** Starts messages about the content. Only a file has one. */
  readonly name: string | undefined;
  /** The argument, where that is the content. */
  readonly literal?: string;
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

const withGateway = (what: string) => `add --gateway URL, with a Gateway's address, to fetch ${what}`;

const fetchingHints: Record<Identity["sort"], string> = {
  package: withGateway("the package"),
  entity: withGateway("it"),
  transaction: withGateway("the transaction"),
  other: "--gateway URL fetches by an address or a txid_; for anything else, give the API's response",
};

/** Whether a word in the place of a command is rather meant as input, be it a file that is missing. */
export function namesInput(argument: string): boolean {
  return /^-$|[./\\]/.test(argument) || existsSync(argument) || isLiteral(argument.trim(), "a payload", undefined);
}

/** A file that exists comes first. Otherwise the argument is content only if it looks the part, or the format's. */
export function openSource(session: Session, argument: string | undefined, role: Role, format?: InputFormat): Source {
  const what = role === "a schema" ? "the schema" : "the input";
  if (argument === undefined || argument === "-") {
    session.protect(session.host.stdin.fd, what);
    return { name: undefined, chunks: chunksOf("standard input", () => session.takeStdin(role)) };
  }
  if (!existsSync(argument) && isLiteral(argument.trim(), role, format)) {
    // Node has put this in place of any bytes of the argument that were not UTF-8.
    if (argument.includes("\ufffd")) {
      throw new Problem("the argument is not valid UTF-8", "give a file; for U+FFFD itself, write \\ufffd");
    }
    return { name: undefined, literal: argument, chunks: [Buffer.from(argument)] };
  }
  const identity = existsSync(argument) ? undefined : identify(argument);
  if (identity) throw new Problem(identity.description, fetchingHints[identity.sort]);
  session.protect(argument, what);
  const name = argument.length > 200 ? `${argument.slice(0, 200)}…` : argument;
  return { name, chunks: chunksOf(name, () => createReadStream(argument)) };
}

function isLiteral(text: string, role: Role, format: InputFormat | undefined): boolean {
  if (/[\r\n]/.test(text) || (text.includes(";") && isManifestText(text))) return true;
  const hasExtension = /(?<!\.)\.[a-z]\w*$/i.test(text);
  if (hasExtension) return false;
  if (text === "" || /^[[{"'`“‘]|^\w+ ?[:=] *["'`]/.test(text)) return true;
  if (role === "manifest text") return /[(;]|^(?:true|false|None|-?\d+(?:[iu]\d+)?)$/.test(text);
  if (role === "JSON") return /^(?:true|false|null|[-+.]?\d[\da-fx.,+-]*)$/i.test(text);
  if (dumpReaderFor(text)) return true;
  if ((format === "base64" || format === "hex") && outcomeOf(() => readInput(text, { format })).ok) return true;
  const spelling = spellingOf(text);
  // Bad hex is still hex, unless it has the marks of a path or is a word such as "cafe".
  if (spelling === "hex") return /\d/.test(text) && !/[/_]/.test(text);
  // Many words are base64, but few of them start as a payload does.
  const start = spelling && outcomeOf(() => readDigits(text.slice(0, 4), spelling, resolveLimits(undefined))).value;
  return start !== undefined && startsLikePayload(start);
}

async function* chunksOf(name: string, open: () => AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  try {
    yield* unpacked(open());
  } catch (error) {
    throw error instanceof Problem ? error : systemProblem(`read ${name}`, error);
  }
}

/** Unpacks gzip as it comes, so that the limits stop a small file that swells without end. */
async function* unpacked(stream: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const iterator = stream[Symbol.asyncIterator]();
  const { done, value: first } = await iterator.next();
  if (done) return;
  async function* whole(): AsyncIterable<Uint8Array> {
    yield first;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  const isGzip = first[0] === 0x1f && (first[1] ?? 0x8b) === 0x8b;
  try {
    // The pipeline's errors reach the reader of its last stream.
    yield* isGzip ? pipeline(whole(), createGunzip(), () => {}) : whole();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_") ? new Error(`its gzip is damaged (${message})`) : error;
  } finally {
    void iterator.return?.();
  }
}

/** Reads a source to its end, or until it is too long to be within the limits. */
export async function readWhole(source: Source, options: LimitOptions): Promise<RawInput> {
  if (source.literal !== undefined) return source.literal;
  const limits = resolveLimits(options.limits);
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of source.chunks) {
    length += chunk.length;
    if (length > maxInputBytes(limits)) {
      const hint = "--max-payload-bytes or --max-json-length raises the limit";
      throw refusalProblem(outcomeOf(() => refuseLongInput(limits)).error as SborError, source.name, hint);
    }
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks, length);
  return largeText(bytes, limits) ?? bytes;
}
