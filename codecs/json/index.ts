// What the package exports from this folder.

export { optionalField, pickFields } from "./views/pick-fields.js";
export { pickMap } from "./views/pick-map.js";
export { pickOption, pickVariants } from "./views/pick-variants.js";
export type { Picked, PickedValue } from "./views/view.js";
