import type { Source } from "../../schema/annotate.js";
import type { Bytes } from "../../src/bytes/hex.js";
import { Writer } from "../../src/bytes/writer.js";
import { v } from "../../src/constructors.js";
import { encode } from "../../src/encode.js";
import { expected, fail } from "../../src/error.js";
import { hashOfId } from "../hash-id.js";
import type { ManifestOptions } from "../manifest/options.js";
import { parseManifest } from "../manifest/parse-manifest.js";
import { readParts } from "./read-parts.js";

/**
 * A transaction's bytes with another manifest for its root intent, or for one of its subintents. All else stays as it
 * is, so the signatures no longer hold, nor does a parent's id for an edited subintent.
 */
export function replaceManifest(
  source: Source,
  text: string,
  options?: ManifestOptions & { subintent?: number | undefined },
): Bytes {
  const { bytes, limits, version, network, root } = readParts(source, options);
  const index = options?.subintent;
  const intent = index === undefined ? root : root.non_root_subintents?.[index];
  const { manifestStart, manifestEnd } = intent ?? expected("INVALID_OPTION", "the index of a subintent", index);
  const parsed = parseManifest(text, { network, limits });
  if (parsed.version > version) fail("INVALID_MANIFEST", "a V1 transaction cannot hold a V2 manifest");
  if (parsed.preallocatedAddresses.length) {
    fail("INVALID_MANIFEST", "only a system transaction can have preallocated addresses");
  }
  const hashes = parsed.children.map((id) => v.bytes(hashOfId(id)));
  const values = [...(version === 2 ? [v.array("Array", hashes)] : []), parsed.instructions.value];
  const writer = new Writer(limits);
  writer.writeBytes(bytes.subarray(0, manifestStart));
  for (const value of values) writer.writeBytes(encode({ dialect: "manifest", value }, { limits }).subarray(1));
  writer.writeBytes(bytes.subarray(manifestEnd));
  return writer.finish();
}
