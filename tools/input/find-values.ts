// The SBOR values in any input: one payload, Programmatic JSON, or a whole Gateway or Core API response.

import {
  type FoundValue as InResponse,
  openResponse,
  type ResponseOptions,
} from "../../ledger/responses/open-response.js";
import { type ReadValue, withTransactionType } from "../../ledger/responses/read-value.js";
import { fail, quote } from "../../src/error.js";
import { resolveLimits } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import { readDigits } from "./notations/digits.js";
import { type InputFormat, type InputOptions, type ParsedInput, parseInput, type RawInput } from "./read-input.js";

export interface FindOptions extends InputOptions, ResponseOptions {}

/** A payload, with the type and the network that the input or the schemas give it. */
export type InputValue = ReadValue;

/** A payload that stands alone has the path `$`, and nothing else. Reading may refuse, and spoils no other value. */
export type FoundValue = Pick<InResponse, "path" | "read"> & Partial<InResponse>;

export interface Found {
  readonly format: InputFormat;
  /** In the order of the input. Only an API's response may have none. */
  readonly values: readonly FoundValue[];
  /** The same values, without holding them all. */
  walk(): Iterable<FoundValue>;
  /** The input, or the part that `path` names, is itself a value, rather than a response that holds some. */
  readonly isSingle: boolean;
  /** Concerns all the values. */
  readonly warning?: string | undefined;
}

/** Reads any input, and finds the values in it. */
export function findValues(source: RawInput, options: FindOptions = {}): Found {
  return valuesIn(parseInput(source, options), options);
}

export function valuesIn(input: ParsedInput, options: FindOptions): Found {
  const { format } = input;
  const { path } = options;
  const limits = resolveLimits(options.limits);
  if (format !== "json") {
    if (path !== undefined) fail("INVALID_OPTION", `a path needs JSON, but the input is ${format}`);
    const read = () => withTransactionType({ bytes: input.bytes, network: networkId(options.network) }, limits);
    const values = [{ path: "$", read }];
    return { format, values, walk: () => values, isSingle: true };
  }
  const opened = openResponse(input.json, { ...options, readHex: (hex) => readDigits(hex, "hex", limits) });
  const { walk, isSingle, isResponse, unknownNetwork } = opened;
  const [first] = walk();
  if (!first && (!isResponse || path !== undefined)) {
    const wanted = "Programmatic JSON, raw_hex, schema_hex, or hex beside programmatic_json";
    fail(
      "INVALID_INPUT",
      `the JSON holds no SBOR value${path === undefined ? "" : ` at ${quote(path)}`}: no ${wanted}`,
    );
  }
  const unknown = unknownNetwork && `the network ${quote(unknownNetwork)} is unknown; choose it by its id`;
  return {
    format,
    get values() {
      return opened.values;
    },
    walk,
    isSingle,
    warning: first ? unknown : "the response holds no SBOR value",
  };
}

/** Whether a response lists schemas, as a package's details do. */
export function hasSchemas(found: Found): boolean {
  for (const { place } of found.walk()) if (place?.step === "schema_hex") return true;
  return false;
}
