// What `sbor-ts/ledger` exports for API responses, native events and the Gateway.

export type { EventOrigin, SchemaReference, ValueRole } from "./json/surroundings.js";
export type { ResponseOptions } from "./open-response.js";
export { type PackageOptions, readPackage } from "./read-package.js";
export { type ResponseValue, readResponse } from "./read-response.js";
