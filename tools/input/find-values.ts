// The SBOR values in any input: one payload, Programmatic JSON, or a whole Gateway or Core API response.

import { outcomeOf } from "../../codecs/outcome.js";
import {
  type FoundValue as InResponse,
  openResponse,
  type ResponseOptions,
} from "../../ledger/responses/open-response.js";
import { type ReadValue, withTransactionType } from "../../ledger/responses/read-value.js";
import { check } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { fail, quote } from "../../src/error.js";
import { type ResolvedLimits, resolveLimits } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import { CutShort } from "./notations/cut-short.js";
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

/** Reads any input, and finds the values in it. Unless the options forbid it, one that is cut is read up to the cut. */
export function findValues(source: RawInput, given: FindOptions = {}): Found {
  const options = { allowsCut: true, ...given };
  return valuesIn(parseInput(source, options), options);
}

/** Hex in a response has no warning of its own, so a cut is let through only where the payload's early end tells of it. */
function readHex(hex: string, { allowsCut }: FindOptions, limits: ResolvedLimits): Uint8Array {
  try {
    return readDigits(hex, "hex", limits);
  } catch (error) {
    if (!allowsCut || !(error instanceof CutShort)) throw error;
    if (outcomeOf(() => check(error.bytes, anyType, { limits })).ok) throw error;
    return error.bytes;
  }
}

export function valuesIn(input: ParsedInput, options: FindOptions): Found {
  const { format, warning } = input;
  const { path } = options;
  const limits = resolveLimits(options.limits);
  if (format !== "json") {
    if (path !== undefined) fail("INVALID_OPTION", `a path needs JSON, but the input is ${format}`);
    const read = () => withTransactionType({ bytes: input.bytes, network: networkId(options.network) }, limits);
    const values = [{ path: "$", read }];
    return { format, values, walk: () => values, isSingle: true, warning };
  }
  const opened = openResponse(input.json, { ...options, readHex: (hex) => readHex(hex, options, limits) });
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
    warning: [warning, first ? unknown : "the response holds no SBOR value"].filter(Boolean).join("; ") || undefined,
  };
}

/** Whether a response lists schemas, as a package's details do. */
export function hasSchemas(found: Found): boolean {
  for (const { place } of found.walk()) if (place?.step === "schema_hex") return true;
  return false;
}
