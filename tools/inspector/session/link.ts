// A payload in a URL's fragment, which a browser never sends to a server. The fragment is a query string. Where it
// comes out shorter, that string is deflated, and stands in base64url as the one parameter `packed`.

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { attempt } from "../../../ledger/responses/attempt.js";
import { encodeSchema, schemaOf } from "../../../schema/files/encode-schema.js";
import { toHex } from "../../../src/bytes/hex.js";
import { fail, SborError } from "../../../src/error.js";
import { type Network, networkId } from "../../../src/scalars/network.js";
import { counterpartOf } from "./comparison.js";
import { namedSource } from "./named-source.js";
import { ownTypes, type Session } from "./session.js";

/** Chat and mail programs cut longer links. */
const LONGEST_FRAGMENT = 8000;
/** Deflate packs a thousandfold at best, so no fragment of ours unpacks to more. */
const LONGEST_QUERY = 1000 * LONGEST_FRAGMENT;

/** All that the page needs to show a payload: a link's content, or a sample. */
export interface Scene {
  readonly payload: string;
  readonly schema?: string | undefined;
  /** A type as the command takes it: a name, a path or an index. */
  readonly type?: string | undefined;
  /** A second payload. */
  readonly compare?: string | undefined;
  /** `null` for no network. */
  readonly network?: number | null | undefined;
  /** Why a part of a link was set aside. */
  readonly warning?: string | undefined;
}

function pack(query: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(query), { level: 9 }), true));
  return `packed=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function unpack(packed: string): string {
  let query = "";
  const inflate = new Inflate((chunk) => {
    query += strFromU8(chunk, true);
  });
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    // A kilobyte at a time, so that a forged link cannot fill the memory.
    for (let at = 0; at < bytes.length && query.length <= LONGEST_QUERY; at += 1000) {
      inflate.push(bytes.subarray(at, at + 1000), at + 1000 >= bytes.length);
    }
  } catch {
    fail("INVALID_INPUT", "the link is cut short or damaged; ask for it again");
  }
  return query.length > LONGEST_QUERY ? fail("LIMIT_EXCEEDED", "the link holds more than any link of ours") : query;
}

/** Of a response, only the value in sight goes into the link; of the schemas, only its type and what that refers to. */
export function fragmentOf(session: Session): string {
  const { bytes, choice, network, found, second } = session;
  const tooLarge = () => fail("LIMIT_EXCEEDED", "This is too large for a link. Save the bytes instead.");
  if (bytes.length > LONGEST_QUERY / 2) tooLarge();
  const { origin, type, label } = choice;
  const hasNamesOfJson = origin === "input" && !ownTypes.has(type);
  const payload = found?.text ?? (hasNamesOfJson ? namedSource(bytes, { type, network }) : toHex(bytes));
  const parts = new URLSearchParams({ payload, network: `${network ?? "none"}` });
  if (origin === "well-known") parts.set("type", label);
  if (origin === "schema") parts.set("schema", toHex(encodeSchema(schemaOf(type))));
  const counterpart = second && counterpartOf(session);
  if (counterpart instanceof SborError) throw counterpart;
  if (counterpart) parts.set("compare", toHex(counterpart.value.bytes));

  const query = `${parts}`;
  if (query.length > LONGEST_QUERY) tooLarge();
  const [shortest] = [query, pack(query)].sort((a, b) => a.length - b.length);
  return shortest.length >= LONGEST_FRAGMENT ? tooLarge() : `#${shortest}`;
}

function networkIn(text: string | null): Pick<Scene, "network" | "warning"> {
  if (text === null) return {};
  if (text === "none") return { network: null };
  const id = attempt(() => networkId(/^\d+$/.test(text) ? Number(text) : (text as Network)));
  return id instanceof SborError ? { network: null, warning: id.message } : { network: id };
}

/** Refuses a packed link that is not whole. */
export function sceneIn(fragment: string): Scene | undefined {
  const outer = new URLSearchParams(fragment.slice(1));
  const packed = outer.get("packed");
  const parts = packed ? new URLSearchParams(unpack(packed)) : outer;
  const [payload, schema, type, compare] = ["payload", "schema", "type", "compare"].map(
    (name) => parts.get(name) ?? undefined,
  );
  return payload ? { payload, schema, type, compare, ...networkIn(parts.get("network")) } : undefined;
}
