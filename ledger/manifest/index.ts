// What the package exports from this folder.

export { formatArguments, type WithNames } from "./format-arguments.js";
export { formatManifest } from "./format-manifest.js";
export { fromManifestText } from "./from-manifest-text.js";
export type { FormatManifestOptions, ManifestOptions, PreallocatedAddress } from "./options.js";
export { type ParsedManifest, parseManifest } from "./parse-manifest.js";
export { toManifestText } from "./to-manifest-text.js";
