// For tools that are handed either a whole manifest or a lone value.

import { outcomeOf } from "../../codecs/outcome.js";
import { check, type Source } from "../../schema/annotate.js";
import { type LimitOptions, resolveLimits } from "../../src/limits.js";
import { instructionsType } from "./instructions.js";
import { commands } from "./parse/manifest-parser.js";
import { Scanner } from "./parse/scanner.js";
import { manifestReader } from "./print/manifest-reader.js";

/** No value starts with a word that stands alone, but for these. */
const LONE_VALUE = /^(?:true|false|None)$/;

/** The first part of a word such as `CALL_METHOD`, `call` or `CallMethod`. */
const verbOf = (word: string) => /^(?:[A-Z]?[a-z]+|[A-Z]+)/.exec(word)?.[0].toUpperCase();

/** Whether a text starts with what is meant as a command, however it is misspelt. No value does, and no hex. */
export function isManifestText(text: string): boolean {
  const scanner = new Scanner(text, { ...resolveLimits(undefined), maxJsonLength: Infinity });
  const outcome = outcomeOf(() => {
    const word = scanner.readWord();
    // Line ends that are spelled `\n` come before the first command, or make it part of a comment.
    if (!word) return scanner.peek() ? /^\s*\\[rn]/.test(text) : text.includes("\\n");
    if (/^[A-Z]+_[A-Z_]+$/.test(word)) return true;
    if (LONE_VALUE.test(word) || /[(<]/.test(scanner.peek())) return false;
    const hasVerb = [...commands.keys()].some((command) => verbOf(command) === verbOf(word));
    return (hasVerb && text.includes(";")) || /\bAddress\(\\?"/.test(text);
  });
  // Only a comment can be refused here, and manifests are what have comments.
  return outcome.value ?? true;
}

/** Whether a payload is an array of instructions, with one at least. */
export function isInstructions(source: Source, options?: LimitOptions): boolean {
  const outcome = outcomeOf(() => {
    const { bytes } = manifestReader(source, options);
    check(bytes, instructionsType, options);
    // After the prefix and the two kinds comes the size.
    return bytes[3] !== 0;
  });
  return outcome.value === true;
}
