import { s } from "../../codecs/builders.js";
import { encodeTyped } from "../../codecs/bytes/typed.js";
import { check, networkOf, type Source } from "../../schema/annotate.js";
import { decode } from "../../src/decode.js";
import { expected, rooted, within } from "../../src/error.js";
import { optionsOf, resolveLimits, uncounted } from "../../src/limits.js";
import type { Value } from "../../src/value.js";
import { checkSubintentId } from "./hash-id.js";
import { instructionsType } from "./instructions.js";
import { manifestBytes } from "./manifest-bytes.js";
import type { FormatManifestOptions } from "./options.js";
import { type InstructionValue, ManifestPrinter } from "./print/manifest-printer.js";

const preallocatedType = /* @__PURE__ */ (() => {
  const entry = s.struct({ package: s.packageAddress, blueprint: s.string, address: s.globalAddress });
  return s.array(entry).named("preallocatedAddresses").type;
})();

const elementsOf = <Element>(array: Value) => (array as { elements: unknown[] }).elements as Element[];

/**
 * Writes an array of V1 or V2 instructions as a manifest's text, as Rust's decompiler does.
 *
 * @example
 * ```ts
 * formatManifest("4d2022015000"); // "DROP_ALL_PROOFS;\n"
 * ```
 */
export function formatManifest(instructions: Source, options?: FormatManifestOptions): string {
  const given = optionsOf(options);
  const limits = resolveLimits(given.limits);
  const bytes = manifestBytes(instructions, limits);
  check(bytes, instructionsType, { limits });
  const { value } = decode(bytes, { limits });

  const scope = { network: networkOf(instructions, given.network) };
  const ids = given.children ?? [];
  if (!Array.isArray(ids)) expected("INVALID_OPTION", "children as a list of ids", ids);
  const children = Array.from(ids, (id) => checkSubintentId(id, scope));
  const context = { dialect: "manifest", limits: uncounted(resolveLimits(undefined)), ...scope } as const;
  const preallocated = encodeTyped(preallocatedType, given.preallocatedAddresses ?? [], context);

  const printer = new ManifestPrinter(limits, preallocated.network);
  printer.printStart(children);
  for (const { fields } of elementsOf<{ fields: Value[] }>(decode(preallocated.bytes, context).value)) {
    printer.print("USE_PREALLOCATED_ADDRESS");
    printer.printArgument(fields[0]);
    printer.printArgument(fields[1]);
    printer.printNew("AddressReservation");
    printer.printArgument(fields[2]);
    printer.print("\n;\n");
  }
  elementsOf<InstructionValue>(value).forEach((instruction, i) => {
    try {
      printer.printInstruction(instruction);
    } catch (error) {
      throw rooted(within(error, i), instructionsType.name);
    }
  });
  return printer.finishText();
}
