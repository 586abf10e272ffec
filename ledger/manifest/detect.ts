// For tools that are handed either a whole manifest or a lone value.

import { outcomeOf } from "../../codecs/outcome.js";
import { check, type Source } from "../../schema/annotate.js";
import { type LimitOptions, resolveLimits } from "../../src/limits.js";
import { instructionsType } from "./instructions.js";
import { Scanner } from "./parse/scanner.js";
import { manifestReader } from "./print/manifest-reader.js";

/** Whether a text starts with what looks like a command, known or not. No value does, and no hex. */
export function isManifestText(text: string): boolean {
  const scanner = new Scanner(text, { ...resolveLimits(undefined), maxJsonLength: Infinity });
  // Only a comment can be refused here, and manifests are what have comments.
  const { value: word } = outcomeOf(() => scanner.readWord());
  return word === undefined || /^[A-Z]+_[A-Z_]+$/.test(word);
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
