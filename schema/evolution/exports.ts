export { assertFrozen } from "./assert-frozen.js";
export type { Change, ChangeKind, Comparison, Verdict } from "./compare/comparison.js";
export { comparePackages } from "./compare-packages.js";
export { compareSchemas } from "./compare-schemas.js";
export { compareTypes } from "./compare-types.js";
export { type FingerprintOptions, fingerprint } from "./fingerprint.js";
export { type FormatComparisonOptions, formatComparison } from "./format-comparison.js";
export { schemaHash } from "./schema-hash.js";
