import { isAscii } from "node:buffer";
import { outcomeOf } from "../../../codecs/outcome.js";
import type { SborError } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { maxInputBytes, refuseForeignFile, refuseLongInput } from "../../input/read-input.js";
import { decodeText, detectEncoding, ENCODING_PREFIX, type Encoding } from "../../input/text.js";
import { largeText } from "./large-text.js";
import type { Source } from "./source.js";

/** A line's text, or why it has none. */
export type Line = string | SborError;

/**
 * Gives the lines that each chunk completes, and holds no more than one line. Lines are cut before
 * they are decoded, so that a wrong byte spoils only its own.
 */
export async function* readLines(chunks: Source["chunks"], limits: ResolvedLimits): AsyncIterable<Line[]> {
  const splitterFor = (head: Uint8Array) => {
    refuseForeignFile(head);
    return new LineSplitter(detectEncoding(head), limits);
  };
  let splitter: LineSplitter | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (splitter) {
      yield splitter.push(chunk);
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < ENCODING_PREFIX) continue;
    splitter = splitterFor(head);
    yield splitter.push(head);
  }
  if (!splitter) {
    splitter = splitterFor(head);
    yield splitter.push(head);
  }
  yield splitter.end();
}

function lineOf(read: () => string): Line {
  const { value, error } = outcomeOf(read);
  return error ?? value;
}

const LF = 0x0a;
const CR = 0x0d;

class LineSplitter {
  private readonly encoding: Encoding;
  private readonly limits: ResolvedLimits;
  /** Bytes in a code unit. */
  private readonly unit: number;
  /** Told from the first line: CR only where no LF follows, since in any other text a CR is white space. */
  private lineEnd: number | undefined;
  /** The start of a line that has not ended yet. `undefined` while an overlong one is skipped. */
  private parts: Buffer[] | undefined = [];
  private length = 0;
  /** What waits for the next chunk: half of a UTF-16 unit, or a first CR that an LF may follow. */
  private rest: Buffer = Buffer.alloc(0);

  constructor(encoding: Encoding, limits: ResolvedLimits) {
    this.encoding = encoding;
    this.limits = limits;
    this.unit = encoding === "utf-8" ? 1 : 2;
  }

  push(chunk: Uint8Array): Line[] {
    const { unit } = this;
    const bytes = Buffer.concat([this.rest, chunk]);
    let end = bytes.length - (bytes.length % unit);
    if (this.lineEnd === undefined) {
      const firstCr = this.find(bytes, CR, 0);
      if (this.find(bytes, LF, 0) >= 0) this.lineEnd = LF;
      // Text that went through Windows twice has two CRs before each LF.
      else if (firstCr >= 0 && firstCr + 2 * unit < end) this.lineEnd = CR;
      else if (firstCr >= 0) end = firstCr;
    }
    this.rest = bytes.subarray(end);
    const lines: Line[] = [];
    const { lineEnd = LF } = this;
    // Nearly every line is ASCII, and lies within one chunk.
    const isPlain = unit === 1 && bytes.length <= maxInputBytes(this.limits) && isAscii(bytes);
    let start = 0;
    for (let at = this.find(bytes, lineEnd, 0); at >= 0; at = this.find(bytes, lineEnd, start)) {
      if (isPlain && this.parts?.length === 0) {
        lines.push(bytes.toString("latin1", start, at));
      } else {
        this.hold(bytes.subarray(start, at), lines);
        this.finishLine(lines);
      }
      start = at + unit;
    }
    this.hold(bytes.subarray(start, end), lines);
    return lines;
  }

  /** The last line, if nothing ended it. */
  end(): Line[] {
    this.lineEnd ??= CR;
    const lines = this.push(new Uint8Array(0));
    this.hold(this.rest, lines);
    if (this.length > 0) this.finishLine(lines);
    return lines;
  }

  private find(bytes: Buffer, character: number, from: number): number {
    if (this.unit === 1) return bytes.indexOf(character, from);
    const wanted = Uint8Array.from(this.encoding === "utf-16le" ? [character, 0] : [0, character]);
    let at = bytes.indexOf(wanted, from);
    while (at % 2 === 1) at = bytes.indexOf(wanted, at + 1);
    return at;
  }

  /** An overlong line is refused at once, as it may never end. */
  private hold(part: Buffer, lines: Line[]): void {
    if (!this.parts || part.length === 0) return;
    this.parts.push(part);
    this.length += part.length;
    if (this.length <= maxInputBytes(this.limits)) return;
    this.parts = undefined;
    lines.push(lineOf(() => refuseLongInput(this.limits, "line")));
  }

  private finishLine(lines: Line[]): void {
    const { parts } = this;
    if (parts) {
      const bytes = parts.length === 1 ? parts[0] : Buffer.concat(parts);
      const text = this.unit === 1 ? largeText(bytes, this.limits) : undefined;
      lines.push(text ?? lineOf(() => decodeText(bytes, this.encoding)));
    }
    this.parts = [];
    this.length = 0;
  }
}
