// What the three text renderers share: colour, safe text, and joining lines within a limit.

import { escapeInvisible, expected, fail } from "../../src/error.js";
import { exceeded, type Limits, optionsOf, resolveLimits } from "../../src/limits.js";

/** The option that every function with output for a terminal takes. */
export interface ColorOptions {
  /** Adds ANSI colour codes. Default `false`. */
  color?: boolean | undefined;
}

const codes = { faint: 2, fault: 31, removed: 31, added: 32, string: 32, changed: 33, literal: 33, type: 36 };

export type Paint = (style: keyof typeof codes, text: string) => string;

export const plain: Paint = (_, text) => text;
const ansi: Paint = (style, text) => text && `\x1b[${codes[style]}m${text}\x1b[0m`;

export function paintOf(options: ColorOptions | undefined): Paint {
  const color = optionsOf(options).color ?? false;
  if (typeof color !== "boolean") expected("INVALID_OPTION", "color to be true or false", color);
  return color ? ansi : plain;
}

/** The first `length` code units of a text, or one fewer where that would split a surrogate pair. */
export function textStart(text: string, length: number): string {
  return text.slice(0, (text.charCodeAt(length) & 0xfc00) === 0xdc00 ? length - 1 : length);
}

const PIECE = 65_536;
/** Two of these on one line still fit in the longest string that an engine can hold. */
const LONGEST_LITERAL = 250_000_000;

/** A string literal with nothing invisible in it. Escaping in pieces bounds the memory that matches take. */
export function stringLiteral(text: string): string {
  let literal = '"';
  for (let at = 0; at < text.length; ) {
    const piece = textStart(text.slice(at, at + PIECE + 1), PIECE);
    literal += escapeInvisible(JSON.stringify(piece).slice(1, -1));
    if (literal.length > LONGEST_LITERAL) fail("LIMIT_EXCEEDED", "a string is too long to be written as text");
    at += piece.length;
  }
  return `${literal}"`;
}

/** A generator that yields text, and other such generators in place of theirs. */
export type Nested = Generator<string | Nested, void>;

/** Does what `yield*` would, without passing each text through a generator at every depth. */
export function* flatten(outermost: Nested): Generator<string> {
  const stack = [outermost];
  while (stack.length > 0) {
    const { done, value } = stack[stack.length - 1].next();
    if (done) stack.pop();
    else if (typeof value === "string") yield value;
    else stack.push(value);
  }
}

/** The tree is in memory beside the text, so the text gets half the room that JSON has by default. */
const MAX_TEXT = 80_000_000;

/**
 * Gathers pieces into one text. They are flattened in batches, as a rope of millions of short pieces
 * would take many times the memory of its characters.
 */
export function joinText(pieces: Iterable<string>, separator: string, given: Limits | undefined): string {
  const limits = { ...resolveLimits(given), maxJsonLength: given?.maxJsonLength ?? MAX_TEXT };
  let text = "";
  let batch: string[] = [];
  let length = -separator.length;
  for (const piece of pieces) {
    length += separator.length + piece.length;
    if (length > limits.maxJsonLength) exceeded("maxJsonLength", limits);
    if (batch.length === 1024) {
      text += batch.join(separator) + separator;
      batch = [];
    }
    batch.push(piece);
  }
  return text + batch.join(separator);
}
