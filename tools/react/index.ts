/**
 * The view as a React component, and the JSX types of `<sbor-view>`.
 *
 * @module sbor-ts/react
 */

"use client";

export { SborView, type SborViewAttributes, type SborViewProps } from "./component.js";
