// What the package exports from this folder.

export { type Difference, diff } from "./diff.js";
export { type ExplainOptions, type Explanation, explain } from "./explain.js";
export { type FormatDiffOptions, formatDiff } from "./format-diff.js";
export { type InspectedNode, type Inspection, type InspectOptions, inspect } from "./inspect.js";
export type { ColorOptions } from "./terminal.js";
export { type TextOptions, toText } from "./to-text.js";
