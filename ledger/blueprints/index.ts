// What the package exports from this folder.

export type { BlueprintCodecs, CallCodecs } from "./blueprint.js";
export { blueprintOf } from "./blueprint-of.js";
