/**
 * The `<sbor-view>` element.
 *
 * @module sbor-ts/view
 */

export { defineSborView, SborView, type SborViewEventMap } from "./element.js";
export type { ViewInputs } from "./inputs.js";
export type { ViewSelection } from "./tree/entry.js";
export type { AddressLinker } from "./tree/links.js";
