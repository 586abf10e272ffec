import { encodeTyped } from "../../codecs/core/payload.js";
import { definitionFor } from "../../codecs/kinds/from.js";
import { networkOf, type Source } from "../../schema/annotate.js";
import { anyType } from "../../schema/type.js";
import { Reader } from "../../src/bytes/reader.js";
import { expected } from "../../src/error.js";
import { optionsOf } from "../../src/limits.js";
import type { NetworkScope } from "../../src/scalars/network.js";
import { known, tuple } from "../build-types.js";
import { checkSubintentId } from "../hash-id.js";
import { instructionsType } from "./instructions.js";
import type { FormatManifestOptions } from "./options.js";
import { ManifestPrinter } from "./print/manifest-printer.js";
import { manifestReader } from "./print/manifest-reader.js";
import { checking, plan } from "./print/value-printer.js";

const preallocatedType = /* @__PURE__ */ tuple("PreallocatedAddress", {
  package: /* @__PURE__ */ known("PackageAddress"),
  blueprint: /* @__PURE__ */ known("String"),
  address: /* @__PURE__ */ known("GlobalAddress"),
});

function listOption<Item>(list: readonly Item[] | undefined, name: string): Item[] {
  return Array.isArray(list ?? []) ? Array.from(list ?? []) : expected("INVALID_OPTION", `${name} as a list`, list);
}

/** Checks an entry, and gives a reader that stands at its fields. */
function preallocatedReader(entry: unknown, scope: NetworkScope, { limits }: Reader): Reader {
  const { bytes, network } = encodeTyped(definitionFor(preallocatedType), entry, {
    dialect: "manifest",
    limits,
    ...scope,
  });
  scope.network = network;
  const reader = new Reader(bytes, limits);
  reader.take(2);
  return reader;
}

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
  const reader = manifestReader(instructions, given);
  const scope = { network: networkOf(instructions, given.network) };
  const children = listOption(given.children, "children").map((id) => checkSubintentId(id, scope));
  const entries = listOption(given.preallocatedAddresses, "preallocatedAddresses");
  const preallocated = entries.map((entry) => preallocatedReader(entry, scope, reader));

  const printer = new ManifestPrinter(reader, scope.network);
  const field = plan.slot(anyType);
  printer.printStart(children);
  for (printer.reader of preallocated) {
    printer.print("USE_PREALLOCATED_ADDRESS");
    printer.printArgument(field);
    printer.printArgument(field);
    printer.printNew("AddressReservation");
    printer.printArgument(field);
    printer.print("\n;\n");
  }
  printer.reader = reader;
  checking(reader, instructionsType, () => printer.printInstructions(instructionsType, 1));
  return printer.finishText();
}
