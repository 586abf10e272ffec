import type { AnyCodec, InferInput } from "../../codecs/codec.js";
import { definitionOf } from "../../codecs/core/definition.js";
import { encodeTyped, settingsOf } from "../../codecs/core/payload.js";
import { typeOf } from "../../codecs/core/type-of.js";
import { typeLabel } from "../../schema/match.js";
import { anyType, type Type } from "../../schema/type.js";
import { Reader } from "../../src/bytes/reader.js";
import { utf8Length } from "../../src/bytes/text.js";
import { TextIds } from "../../src/bytes/text-ids.js";
import { fail, mismatch } from "../../src/error.js";
import type { Kind } from "../../src/kinds.js";
import type { Value } from "../../src/value.js";
import { type ObjectKind, objectKindOf } from "./instructions.js";
import type { ManifestOptions } from "./options.js";
import { plan, ValuePrinter } from "./print/value-printer.js";

/** A codec's input, in which a bucket, a proof, a reservation or a named address may be given by its name. */
export type WithNames<T> = [Value] extends [T]
  ? T
  : T extends { kind: infer Name extends "Bucket" | "Proof" | "AddressReservation" | "Address"; value: number }
    ? T | { kind: Name; value: string }
    : T extends Uint8Array | ((...parameters: never[]) => unknown)
      ? T
      : T extends ReadonlyMap<infer Key, infer Content>
        ? ReadonlyMap<WithNames<Key>, WithNames<Content>>
        : T extends ReadonlySet<infer Member>
          ? ReadonlySet<WithNames<Member>>
          : { [Key in keyof T]: WithNames<T[Key]> };

/** On its way through the bytes, a name is a number from here up. No manifest can make that many objects. */
const FIRST_NAME = 2 ** 31;

/** What may be meant as the address itself is never taken for a name. */
const ADDRESS = /^(?:\w{1,40}1\w{54}|NodeId\(.*\))$/;

class Names {
  private readonly ids = new TextIds();
  readonly texts: string[] = [];
  /** How many uses of names are yet to be printed. */
  uses = 0;

  resolve(type: Type, given: unknown): unknown {
    if (type.kind !== "Own" && type.kind !== "Reference") return given;
    const { kind, value } = typeof given === "string" ? { kind: objectKindOf(type), value: given } : Object(given);
    if (!kind || typeof value !== "string" || ADDRESS.test(value)) return given;
    // Only for its refusal of a lone surrogate.
    utf8Length(value);
    const id = this.ids.idOf(value);
    this.texts[id] = value;
    this.uses++;
    return { kind, value: FIRST_NAME + id };
  }
}

class ArgumentPrinter extends ValuePrinter {
  private readonly names: Names;

  constructor(reader: Reader, network: number | undefined, names: Names) {
    super(reader, network);
    this.names = names;
  }

  protected override printName(kind: ObjectKind, id: number): void {
    if (id < FIRST_NAME) super.printName(kind, id);
    else if (this.names.uses-- > 0) this.printString(this.names.texts[id - FIRST_NAME] ?? "");
    else fail("INVALID_MANIFEST", `no manifest can make an object with a number of ${FIRST_NAME} or more`);
  }

  protected override printAddress(kind: Kind): void {
    if (this.network !== undefined) super.printAddress(kind);
    else fail("INVALID_ADDRESS", "a NodeId needs a network to become an address", undefined, { name: "network" });
  }
}

/**
 * Checks a value, and writes it as the arguments of a call: one for each field of the codec's struct or tuple. A bucket
 * or proof is its name. Every line but the first is indented, so the text fits an instruction's next line.
 *
 * @example
 * ```ts
 * const Buy = s.struct({ payment: s.bucket, count: s.u32 });
 * formatArguments(Buy, { payment: "xrd", count: 2 }); // 'Bucket("xrd")\n    2u32'
 * ```
 */
export function formatArguments<C extends AnyCodec<unknown>>(
  codec: C,
  value: WithNames<InferInput<C>>,
  options?: ManifestOptions,
): string {
  const type = typeOf(codec);
  if (type.kind !== "Tuple") {
    mismatch("INVALID_DEFINITION", "a struct or tuple with a field for each argument", typeLabel(type));
  }
  const names = new Names();
  const settings = { ...settingsOf(options), dialect: "manifest", resolve: names.resolve.bind(names) } as const;
  const { bytes, limits, network } = encodeTyped(definitionOf(codec), value, settings);
  const reader = new Reader(bytes, limits);
  const printer = new ArgumentPrinter(reader, network, names);
  reader.readKind();
  for (let i = 0, count = reader.hold(reader.readSize()); i < count; i++) {
    if (i) printer.printBreak(1);
    printer.printValue(plan.slot(anyType), 1);
  }
  return printer.finishText();
}
