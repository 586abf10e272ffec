/**
 * The `<sbor-view>` element.
 *
 * @module sbor-ts/view
 */

export { defineSborView, SborView, type SborViewEventMap } from "./element.js";
export type { ViewSelection } from "./entry.js";
export type { AddressLinker } from "./links.js";
export type { ViewInputs } from "./presenter.js";
