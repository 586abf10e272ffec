import { outcomeOf } from "../../codecs/outcome.js";
import { check } from "../../schema/annotate.js";
import { decode } from "../../src/decode.js";
import { array, bytes, map, tuple } from "../build-types.js";
import { formatManifest } from "./format-manifest.js";
import { instructionsType } from "./instructions.js";
import type { ManifestOptions } from "./options.js";

/**
 * The text of a manifest as the toolkit compiles it: a pair of its instructions and its blobs, which are listed or keyed
 * by their hashes. It is `undefined` for any other payload, and for instructions that no text can express.
 */
export function formatCompiledManifest(payload: Uint8Array, options: ManifestOptions) {
  const types = [array(bytes()), map(bytes(32), bytes())].map((blobs) => tuple(undefined, [instructionsType, blobs]));
  if (!types.some((type) => outcomeOf(() => check(payload, type, options)).ok)) return undefined;
  const { dialect, value } = decode(payload, options);
  const [instructions, blobs] = value.kind === "Tuple" ? value.fields : [];
  const { value: text } = outcomeOf(() => formatManifest({ dialect, value: instructions }, options));
  const { length: blobCount } = blobs.kind === "Map" ? blobs.entries : blobs.kind === "Array" ? blobs.elements : [];
  return text ? { text, blobCount } : undefined;
}
