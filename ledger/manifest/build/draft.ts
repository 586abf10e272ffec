// What a builder has gathered. Each instruction is checked and turned into bytes as it is added, so a refusal comes
// from the line that is at fault, and the text is printed from those bytes, so no value can change its structure.

import type { AnyCodec } from "../../../codecs/codec.js";
import { definitionOf } from "../../../codecs/core/definition.js";
import { encodeTyped, settingsOf } from "../../../codecs/core/payload.js";
import type { Settings } from "../../../codecs/core/state.js";
import { typeOf } from "../../../codecs/core/type-of.js";
import { definitionFor } from "../../../codecs/kinds/from.js";
import { isPlaceholder } from "../../../codecs/kinds/placeholder.js";
import { outcomeOf } from "../../../codecs/outcome.js";
import { reachableTypes } from "../../../schema/type.js";
import { Writer } from "../../../src/bytes/writer.js";
import { expected, fail, mismatch } from "../../../src/error.js";
import type { ResolvedLimits } from "../../../src/limits.js";
import { checkSubintentId } from "../../hash-id.js";
import { RuleChecker } from "../check/rule-checker.js";
import { formatManifest } from "../format-manifest.js";
import { type InstructionForm, objectKindOf } from "../instructions.js";
import { kindIn, type ManifestKindOptions } from "../options.js";

export interface Handle {
  readonly kind: string;
  readonly value: number;
}

const HANDLE_KIND = /^(?:Bucket|Proof|AddressReservation|Address)$/;

export class Draft {
  /** The network that was given, or else that of the first address. */
  network: number | undefined;
  private readonly limits: ResolvedLimits;
  private readonly kind: ManifestKindOptions["kind"];
  /** The bytes of each, in pieces. */
  private readonly instructions: Uint8Array[][] = [];
  private readonly children: string[] = [];
  private readonly handles: Record<string, Handle[]> = {};

  constructor(options: ManifestKindOptions) {
    ({ network: this.network, limits: this.limits } = settingsOf(options));
    this.kind = kindIn(options);
  }

  private newHandle(kind: string): Handle {
    this.handles[kind] ??= [];
    const handle = Object.freeze({ kind, value: this.handles[kind].length });
    this.handles[kind].push(handle);
    return handle;
  }

  /** A handle is only a number, which in another manifest would mean another object. */
  ownHandle(given: unknown, wanted?: string): Handle {
    const { kind, value } = Object(given) as Handle;
    if (!given || this.handles[kind]?.[value] !== given) {
      expected("INVALID_VALUE", `one of this manifest's ${wanted ?? "object"} handles`, given);
    }
    return wanted && kind !== wanted ? mismatch("INVALID_VALUE", wanted, kind) : (given as Handle);
  }

  /** A value tree is written as it is, so no codec asks about the handles in it. */
  private checkHandlesIn(value: unknown): void {
    const parts = new Set([value]);
    for (const part of parts) {
      if (typeof part !== "object" || !part || ArrayBuffer.isView(part)) continue;
      if (isPlaceholder(part) && typeof part.value === "number" && HANDLE_KIND.test(`${part.kind}`))
        this.ownHandle(part);
      for (const inner of part instanceof Map || part instanceof Set ? part : Object.values(part)) parts.add(inner);
    }
  }

  /** Adds an instruction, unless one of its values is refused, and gives a handle for each object that it makes. */
  add({ id, fields, makes }: InstructionForm, values: readonly unknown[], input?: AnyCodec<unknown>): Handle[] {
    const resolve: Settings["resolve"] = (type, value) =>
      type.kind === "Own" || isPlaceholder(value) ? this.ownHandle(value, objectKindOf(type)) : value;
    const definitions = fields.map(definitionFor);
    if (input) definitions.push(definitionOf(input));
    let { network } = this;
    const pieces = definitions.map((definition, i) => {
      const written = encodeTyped(definition, values[i], {
        dialect: "manifest",
        limits: this.limits,
        network,
        resolve,
      });
      network = written.network;
      return written.bytes.subarray(1);
    });
    if (input && reachableTypes([typeOf(input)]).some(({ kind }) => kind === "Any")) this.checkHandlesIn(values);
    const instruction = [Uint8Array.of(id, pieces.length), ...pieces];
    // Some values fit their type and have no text, such as a named address for a resource. No offset would help here.
    const { error } = outcomeOf(() => formatManifest(this.payloadOf([instruction]), { limits: this.limits }));
    if (error) fail(error.code, error.reason);
    this.network = network;
    this.instructions.push(instruction);
    return makes.map((kind) => this.newHandle(kind === "NamedAddress" ? "Address" : kind));
  }

  addChild(id: unknown): Handle {
    this.children.push(checkSubintentId(id, this));
    return this.newHandle("NamedIntent");
  }

  private payloadOf(instructions: readonly Uint8Array[][]): Uint8Array {
    const writer = new Writer(this.limits);
    // A Manifest payload, which is an Array of Enums.
    writer.writeBytes(Uint8Array.of(0x4d, 0x20, 0x22));
    writer.writeSize(instructions.length);
    for (const piece of instructions.flat()) writer.writeBytes(piece);
    return writer.finish();
  }

  print(): string {
    const { network, limits, kind, children, instructions } = this;
    if (!instructions.length) fail("INVALID_MANIFEST", "a manifest needs an instruction");
    const text = formatManifest(this.payloadOf(instructions), { network, limits, children });

    const [problem] = new RuleChecker(text, { network, limits, kind }).check();
    if (!problem) return text;
    // Nobody has seen the text, so its line would not help. Only a command starts a line with a letter.
    const commands = text.split("\n", problem.line).flatMap((line) => /^[A-Z_]+/.exec(line) ?? []);
    const number = commands.length - children.length;
    return fail(problem.code, `${number > 0 ? `instruction ${number}, ` : ""}${commands.pop()}: ${problem.message}`);
  }
}
