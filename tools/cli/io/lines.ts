import type { SborError } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { attempt } from "../../input/attempt.js";
import { maxInputBytes, refuseLongInput } from "../../input/read-input.js";
import { decodeText, detectEncoding, ENCODING_PREFIX, type Encoding } from "../../input/text.js";
import type { Source } from "./source.js";

/** A line's text, or why it has none. */
export type Line = string | SborError;

/**
 * Gives the lines that each chunk completes, and holds no more than one line. Lines are cut before
 * they are decoded, so that a wrong byte spoils only its own.
 */
export async function* readLines(chunks: Source["chunks"], limits: ResolvedLimits): AsyncIterable<Line[]> {
  let splitter: LineSplitter | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (splitter) {
      yield splitter.push(chunk);
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < ENCODING_PREFIX) continue;
    splitter = new LineSplitter(detectEncoding(head), limits);
    yield splitter.push(head);
  }
  if (!splitter) {
    splitter = new LineSplitter(detectEncoding(head), limits);
    yield splitter.push(head);
  }
  yield splitter.end();
}

const lineFeeds: Record<Encoding, number[]> = { "utf-8": [0x0a], "utf-16le": [0x0a, 0], "utf-16be": [0, 0x0a] };

class LineSplitter {
  private readonly encoding: Encoding;
  private readonly limits: ResolvedLimits;
  private readonly lineFeed: Buffer;
  /** The start of a line that has not ended yet. `undefined` while an overlong one is skipped. */
  private parts: Uint8Array[] | undefined = [];
  private length = 0;
  /** Half of a UTF-16 unit, kept so that every chunk starts on a whole one. */
  private oddByte: Uint8Array = new Uint8Array(0);

  constructor(encoding: Encoding, limits: ResolvedLimits) {
    this.encoding = encoding;
    this.limits = limits;
    this.lineFeed = Buffer.from(lineFeeds[encoding]);
  }

  push(chunk: Uint8Array): Line[] {
    const unit = this.lineFeed.length;
    const bytes = Buffer.concat([this.oddByte, chunk]);
    const end = bytes.length - (bytes.length % unit);
    this.oddByte = bytes.subarray(end);
    const lines: Line[] = [];
    let start = 0;
    for (let at = bytes.indexOf(this.lineFeed); at >= 0; at = bytes.indexOf(this.lineFeed, at + 1)) {
      if (at % unit !== 0) continue;
      this.hold(bytes.subarray(start, at), lines);
      this.finishLine(lines);
      start = at + unit;
    }
    this.hold(bytes.subarray(start, end), lines);
    return lines;
  }

  /** The last line, if no line feed ended it. */
  end(): Line[] {
    const lines: Line[] = [];
    this.hold(this.oddByte, lines);
    if (this.length > 0) this.finishLine(lines);
    return lines;
  }

  /** An overlong line is refused at once, as it may never end. */
  private hold(part: Uint8Array, lines: Line[]): void {
    if (!this.parts || part.length === 0) return;
    this.parts.push(part);
    this.length += part.length;
    if (this.length <= maxInputBytes(this.limits)) return;
    this.parts = undefined;
    lines.push(attempt(() => refuseLongInput(this.limits, "line")));
  }

  private finishLine(lines: Line[]): void {
    const { parts } = this;
    if (parts)
      lines.push(attempt(() => decodeText(parts.length === 1 ? parts[0] : Buffer.concat(parts), this.encoding)));
    this.parts = [];
    this.length = 0;
  }
}
