import { outcomeOf } from "../../../codecs/outcome.js";
import { expected, fail, mismatch, quote, SborError } from "../../../src/error.js";
import { exceeded, type ResolvedLimits } from "../../../src/limits.js";

const BYTE_ORDER_MARK = 0xfeff;

const WORD = /[A-Za-z][\w:]*/y;
const INTEGER = /-?(?:0|[1-9]\d*)[iu](?:8|16|32|64|128)/y;
const UNESCAPED = /[^"\\]*/y;
const ESCAPES = /(?:\\["\\/bfnrt]|\\u[\da-fA-F]{4}){1,100}/y;
/** Enough of whatever is ahead to show in a message. */
const SAMPLE = /"[^"\r\n]{0,40}"?|[\w:.-]{1,40}|[\ud800-\udbff]?[\s\S]/y;

/** Joining a string's pieces this many at a time keeps both the list and the chain of joins short. */
const PIECES_AT_ONCE = 1024;

function describeSample(sample: string): string {
  if (sample[0] === '"') return `the string ${quote(sample.replace(/"/g, ""))}`;
  // Text that was pasted from a page may hold a space or a quote that only looks like the plain one.
  const code = sample.codePointAt(0) as number;
  return quote(sample) + (code > 0x7f ? ` (U+${code.toString(16).toUpperCase().padStart(4, "0")})` : "");
}

/** A cursor over the tokens of manifest text. */
export class Scanner {
  private readonly text: string;
  private readonly limits: ResolvedLimits;
  private readonly first: number;
  at: number;
  /** Where a refusal points: the start of the latest token, unless the parser has moved it. */
  blamed = 0;

  constructor(text: string, limits: ResolvedLimits) {
    if (typeof text !== "string") expected("INVALID_INPUT", "manifest text", text);
    if (text.length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
    this.text = text;
    this.limits = limits;
    this.first = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0;
    this.at = this.first;
  }

  /** Moves to the next token and gives its first character, or "" at the end. */
  peek(): string {
    const { text } = this;
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x23) {
        at = this.endOfComment(at);
      } else if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) {
        this.at = this.blamed = at;
        return text[at];
      }
    }
    // What is missing belongs after the last token, and not after the blank lines that follow it.
    this.blamed = this.at;
    return "";
  }

  /**
   * In Rust only a line feed ends a comment, so what an editor shows as the next line after a lone carriage return is
   * still part of it. To read that either way would mislead someone.
   */
  private endOfComment(start: number): number {
    const { text } = this;
    let at = start;
    for (let isPastReturn = false; at < text.length && text[at] !== "\n"; at++) {
      isPastReturn ||= text[at] === "\r";
      if (!isPastReturn || text[at] <= " ") continue;
      this.blamed = at;
      fail(
        "INVALID_MANIFEST",
        "a comment's line must end in a line feed, or a wallet takes this for more of the comment",
      );
    }
    return at;
  }

  /** Steps over what a sticky pattern matches here, if it does. */
  private match(pattern: RegExp): string | undefined {
    const { at, text } = this;
    pattern.lastIndex = at;
    if (!pattern.test(text)) return undefined;
    this.at = pattern.lastIndex;
    return text.slice(at, this.at);
  }

  /** Refuses the token at `at`, which is by default the latest. */
  refuse(wanted: string, at = this.blamed): never {
    this.at = at;
    const next = this.peek();
    // After the last token there are only comments, and one whose line end is spelled out runs on to the end.
    const isEscaped = next ? next === "\\" : this.text.includes("\\n", at);
    const found = next ? describeSample(this.match(SAMPLE) as string) : "the end of the text";
    return mismatch(
      "INVALID_MANIFEST",
      wanted,
      isEscaped ? `${found}: the text still has JSON's escapes, such as \\n for a line end` : found,
    );
  }

  skip(mark: string): boolean {
    if (this.peek() !== mark[0] || (mark.length > 1 && !this.text.startsWith(mark, this.at))) return false;
    this.at += mark.length;
    return true;
  }

  expect(mark: string, wanted?: string): void {
    if (!this.skip(mark)) this.refuse(wanted ?? `"${mark}"`);
  }

  /** The word ahead, or "" if there is none. */
  readWord(): string {
    return (this.peek() && this.match(WORD)) || "";
  }

  /** An integer with its suffix. */
  readInteger(): string | undefined {
    return this.peek() ? this.match(INTEGER) : undefined;
  }

  readString(wanted = "a string"): string {
    this.expect('"', wanted);
    let content = this.match(UNESCAPED) as string;
    const pieces: string[] = [];
    while (this.text[this.at] === "\\") {
      const escaped = this.match(ESCAPES);
      if (!escaped) {
        this.blamed = this.at;
        expected("INVALID_MANIFEST", "an escape such as \\n or \\u00e9", this.text.slice(this.at, this.at + 6));
      }
      if (pieces.push(JSON.parse(`"${escaped}"`), this.match(UNESCAPED) as string) < PIECES_AT_ONCE) continue;
      content += pieces.splice(0).join("");
      if (content.length > this.limits.maxPayloadBytes) exceeded("maxPayloadBytes", this.limits);
    }
    if (this.text[this.at++] !== '"')
      mismatch("INVALID_MANIFEST", "a quote to close this string", "the end of the text");
    return pieces.length ? content + pieces.join("") : content;
  }

  /** The line and the column of an index in the text, which are counted on from an earlier place. */
  placeOf(end: number, { at, line, column } = { at: this.first, line: 1, column: 1 }) {
    const { text } = this;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x0a || (code === 0x0d && text[at + 1] !== "\n")) {
        line++;
        column = 1;
      } else if (code >> 10 !== 0x37 || text.charCodeAt(at - 1) >> 10 !== 0x36) {
        // The second half of a surrogate pair is no character of its own.
        column++;
      }
    }
    return { at, line, column };
  }

  /** Runs a parser, and gives its refusal the line and column of the token that is blamed. */
  locating(parse: () => void): void {
    const { error } = outcomeOf(parse);
    if (error) throw new SborError(error.code, error.reason, { ...this.placeOf(this.blamed), setting: error.setting });
  }
}
