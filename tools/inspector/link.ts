// A payload in a URL's fragment, which a browser never sends to a server.

import { encodeSchema, schemaOf } from "../../schema/files/encode-schema.js";
import { toHex } from "../../src/bytes/hex.js";
import { fail, SborError } from "../../src/error.js";
import { type Network, networkId } from "../../src/scalars/network.js";
import { attempt } from "../input/attempt.js";
import { namedSource } from "./named-source.js";
import type { Session } from "./session.js";

/** Chat and mail programs cut longer links. */
const LONGEST_FRAGMENT = 8000;

/** All that the page needs to show a payload: a link's content, or a sample. */
export interface Scene {
  readonly payload: string;
  readonly schema?: string | undefined;
  /** A type as the command takes it: a name, a path or an index. */
  readonly type?: string | undefined;
  /** `null` for no network. */
  readonly network?: number | null | undefined;
  /** Why a part of a link was set aside. */
  readonly warning?: string | undefined;
}

/** Of a schema or a package, only the chosen type and what it refers to go into the link. */
export function fragmentOf({ value, choice, network }: Session): string {
  const tooLarge = () => fail("LIMIT_EXCEEDED", "This is too large for a link. Save the bytes instead.");
  if (!value || value.bytes.length > LONGEST_FRAGMENT) return tooLarge();
  const { origin, type, label } = choice;
  const payload = origin === "input" ? namedSource(value.bytes, { type, network }) : toHex(value.bytes);
  const parts = new URLSearchParams({ payload, network: `${network ?? "none"}` });
  if (origin === "well-known") parts.set("type", label);
  if (origin === "schema") parts.set("schema", toHex(encodeSchema(schemaOf(type))));
  const fragment = `#${parts}`;
  return fragment.length > LONGEST_FRAGMENT ? tooLarge() : fragment;
}

function networkIn(text: string | null): Pick<Scene, "network" | "warning"> {
  if (text === null) return {};
  if (text === "none") return { network: null };
  const id = attempt(() => networkId(/^\d+$/.test(text) ? Number(text) : (text as Network)));
  return id instanceof SborError ? { network: null, warning: id.message } : { network: id };
}

export function sceneIn(fragment: string): Scene | undefined {
  const parts = new URLSearchParams(fragment.slice(1));
  const [payload, schema, type] = ["payload", "schema", "type"].map((name) => parts.get(name) ?? undefined);
  return payload ? { payload, schema, type, ...networkIn(parts.get("network")) } : undefined;
}
