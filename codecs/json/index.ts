// What the package exports from this folder.

export { anyDecimal, anyInteger } from "./views/any-number.js";
export { optionalField, pickFields } from "./views/pick-fields.js";
export { pickMap } from "./views/pick-map.js";
export { pickArray, pickTuple } from "./views/pick-tuple.js";
export { pickOption, pickVariants } from "./views/pick-variants.js";
export type { AnyPicked, Picked, PickedValue } from "./views/view.js";
