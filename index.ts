/**
 * SBOR values, schemas, JSON, typed codecs, versioning, evolution and debugging.
 *
 * @module sbor-ts
 */

export * from "./codecs/index.js";
export * from "./renderers/debug/index.js";
export * from "./renderers/generate/index.js";
export * from "./renderers/json/index.js";
export * from "./schema/index.js";
export * from "./src/index.js";
export * from "./versioning/index.js";
