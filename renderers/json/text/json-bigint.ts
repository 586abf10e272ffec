// json-bigint is CommonJS, so a bundler drops it only with the whole file that imports it. This module
// imports nothing else, which lets the build give it a file of its own.

import jsonBigint from "json-bigint";

/** What json-bigint makes of a number of more than 15 characters. Its objects, in contrast, have no prototype. */
export interface BigNumber {
  toFixed(): string;
}

/** The text must be valid JSON already, because json-bigint takes some that is not. */
export function parseWithBigNumbers(text: string): unknown {
  return jsonBigint({ protoAction: "preserve", constructorAction: "preserve" }).parse(text);
}
