import { networkOf, readerOf, type Source, typeOf } from "../../../schema/annotate.js";
import type { Type } from "../../../schema/type.js";
import { type Header, Plan, type Slot } from "../../../schema/walk.js";
import type { Reader } from "../../../src/bytes/reader.js";
import { expected, mismatch } from "../../../src/error.js";
import { type Dialect, dialectNamed } from "../../../src/kinds.js";
import { type LimitOptions, optionsOf } from "../../../src/limits.js";
import type { Network } from "../../../src/scalars/network.js";
import type { Mode } from "../json-types.js";
import { formOf, modeNamed, modes, type WrittenForm } from "./form.js";
import { plainFormOf } from "./plain-form.js";

/** Options of `toJson`. */
export interface ToJsonOptions<
  M extends Mode = Mode,
  D extends Dialect = Dialect,
  W extends "string" | "number" = "string" | "number",
> extends LimitOptions {
  /** Default: `"programmatic"`. */
  mode?: M | undefined;
  /** Checks the payload, and supplies the names. Default: the type that the payload carries, if any. */
  type?: Type | undefined;
  /** Needed to write addresses. Without it they are written as node ids. */
  network?: Network | undefined;
  /**
   * Refuses a payload of any other dialect, and types the result. Without it every dialect is rendered,
   * and the result is typed as Scrypto's.
   */
  dialect?: D | undefined;
  /**
   * How Natural writes 64- and 128-bit integers. Default: `"string"`. As `"number"` they are exact digits
   * in text; in a value they are a `number` while that is safe, and a `bigint` beyond.
   */
  wideIntegers?: W | undefined;
}

/** One call's input, with its options resolved. */
export interface Rendering<Prepared> {
  readonly reader: Reader;
  readonly root: Slot<Prepared>;
  readonly network: number | undefined;
  readonly mode: Mode;
}

/** Gives the function that starts a writer's calls. `prepare` turns a form into whatever that writer works from. */
export function renderer<Prepared>(prepare: (form: WrittenForm, header: Header) => Prepared) {
  /** One for each style. */
  const plans: Plan<Prepared>[] = [];
  return (source: Source, given: ToJsonOptions | undefined, isCounted = true): Rendering<Prepared> => {
    const options = optionsOf(given);
    const mode = modeNamed(options.mode);
    const network = networkOf(source, options.network);
    const wideAsNumber = wantsNumbers(options.wideIntegers, mode);
    const type = typeOf(source, options.type);
    const reader = readerOf(source, options, isCounted);
    if (options.dialect != null && dialectNamed(options.dialect) !== reader.dialect) {
      mismatch("UNKNOWN_PREFIX", `a ${options.dialect} payload`, reader.dialect.name, 0);
    }

    const hasNetwork = network !== undefined;
    const index = modes.indexOf(mode) + (mode === "natural" ? (hasNetwork ? 4 : 0) + (wideAsNumber ? 8 : 0) : 0);
    plans[index] ??= new Plan((header) =>
      prepare(mode === "plain" ? plainFormOf(header) : formOf(header, { mode, hasNetwork, wideAsNumber }), header),
    );
    return { reader, root: plans[index].slot(type), network, mode };
  };
}

export function wantsNumbers(wideIntegers: unknown, mode: Mode): boolean {
  if (wideIntegers == null || wideIntegers === "string") return false;
  if (wideIntegers === "number" && mode === "natural") return true;
  return expected("INVALID_OPTION", 'wideIntegers "string", or in the mode "natural" "number"', wideIntegers);
}
