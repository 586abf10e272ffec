// What this folder's codecs need of `sbor-ts/mini`, which as an entry point stands above it.

export { array } from "../../codecs/kinds/array.js";
export { custom } from "../../codecs/kinds/custom.js";
export { enumeration as enum } from "../../codecs/kinds/enum.js";
export { option } from "../../codecs/kinds/option.js";
export { bounded, named, withRule } from "../../codecs/kinds/rules.js";
export { struct, tuple } from "../../codecs/kinds/struct.js";
export { map } from "../../codecs/kinds/table.js";
export * from "../../codecs/ready-made.js";
