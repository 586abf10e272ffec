// What the view takes, and how that becomes an inspection.

import { outcomeOf } from "../../codecs/outcome.js";
import { type InspectedNode, type Inspection, inspect } from "../../renderers/debug/inspect.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import type { Source } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import { fail } from "../../src/error.js";
import { type Limits, resolveLimits } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";
import { inspectJson } from "./inspect-json.js";
import type { AddressLinker } from "./tree/links.js";

/** What the view shows, and how. These are the properties of the element, and the props of the React component. */
export interface ViewInputs {
  /** The payload, as bytes, hex or a value tree. It is shown in place of `json` if both are set. */
  bytes?: Source | undefined;
  /** Programmatic JSON, as a value or as text; an API's `{ raw_hex, programmatic_json }`; or an item that holds one. */
  json?: unknown;
  /** Gives the names, and is checked. */
  type?: Type | undefined;
  /** Turns node ids into addresses. JSON brings its own. */
  network?: Network | undefined;
  /** The most levels to open at first; 0 is a single row. Default: as many as come to about 120 rows. */
  expand?: number | undefined;
  /** Makes addresses into links to the host's own pages. */
  linkFor?: AddressLinker | undefined;
  /** Changes to the default limits. */
  limits?: Limits | undefined;
  /** Gives a text to show in place of an address, such as a token's symbol, or nothing to show the address. */
  labelFor?: ((address: string, node: InspectedNode) => string | null | undefined) | undefined;
  /** Marks the rows whose names or values hold this text, and goes to the first. */
  search?: string | undefined;
  /** Shows a search box above the tree. */
  searchable?: boolean | undefined;
}

/** The inputs that the inspection depends on. */
export const payloadInputs = ["bytes", "json", "type", "network", "limits"] as const;
export const inputNames = [...payloadInputs, "expand", "linkFor", "labelFor", "search", "searchable"] as const;
export type InputName = (typeof inputNames)[number];

/** Attributes, and frameworks that set properties from them, give everything as text, and clear with an empty one. */
export function inputFrom(name: InputName, given: unknown): unknown {
  if (name === "searchable") return given === "" || (!!given && given !== "false");
  if (given === "" || (given === null && name !== "json")) return undefined;
  if (name === "search" && typeof given !== "string") return typeof given === "number" ? `${given}` : undefined;
  const isNumber = (name === "network" || name === "expand") && typeof given === "string" && /^\d+$/.test(given);
  return isNumber ? Number(given) : given;
}

const OBJECT_AS_ATTRIBUTE =
  "an object was written into an attribute, which holds only text; set the property, or in React use SborView from sbor-ts/react";

/** Bad input gives an inspection with an error, and no input gives none. */
export function inspectInputs({ bytes, json, type, network, limits }: ViewInputs): Inspection | undefined {
  const options = { type, network, limits };
  const isPayload = typeof json === "string" ? /^(0x)?[\da-f]+$/i.test(json) : ArrayBuffer.isView(json);
  const source = bytes ?? (isPayload ? (json as Source) : undefined);
  const { value: inspection, error } = outcomeOf(() => {
    if ((bytes ?? json) === "[object Object]") fail("INVALID_INPUT", OBJECT_AS_ATTRIBUTE);
    if (source !== undefined) return inspect(source, options);
    const value = typeof json === "string" ? parseJson(json, resolveLimits(limits)) : json;
    return value == null ? undefined : inspectJson(value, options);
  });
  return error ? { bytes: new Uint8Array(), error } : inspection;
}
