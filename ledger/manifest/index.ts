// What the package exports from this folder.

export { blobOf } from "./blob-of.js";
export type { ManifestBuilder } from "./build/manifest-builder.js";
export { newManifest } from "./build/new-manifest.js";
export type { CheckManifestOptions } from "./check/call-checker.js";
export { checkManifest } from "./check/check-manifest.js";
export type { ResourceConstraint } from "./check/constraints.js";
export type { ManifestProblem } from "./check/rule-checker.js";
export { formatArguments, type WithNames } from "./format-arguments.js";
export { formatManifest } from "./format-manifest.js";
export { fromManifestText } from "./from-manifest-text.js";
export type { FormatManifestOptions, ManifestKindOptions, ManifestOptions, PreallocatedAddress } from "./options.js";
export { type ParsedManifest, parseManifest } from "./parse-manifest.js";
export { toManifestText } from "./to-manifest-text.js";
