/// <reference path="./json-bigint-parser.d.ts" />

// json-bigint is CommonJS, so a bundler drops it only with the whole file that imports it. This module
// imports nothing else, which lets the build give it a file of its own.

// The parser alone: it loads bignumber.js on first use, where the package's index does so on import.
import makeParser from "json-bigint/lib/parse.js";

/** What json-bigint makes of a number of more than 15 characters. Its objects, in contrast, have no prototype. */
export interface BigNumber {
  toFixed(): string;
}

/** The text must be valid JSON already, because json-bigint takes some that is not. */
export function parseWithBigNumbers(text: string): unknown {
  return makeParser({ protoAction: "preserve", constructorAction: "preserve" })(text);
}
