// A payload in a URL's fragment, which a browser never sends to a server. The fragment is a query string. Where it
// comes out shorter, that string is deflated, and stands in base64url as the one parameter `packed`.

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { attempt, succeeds } from "../../../ledger/responses/attempt.js";
import { check } from "../../../schema/annotate.js";
import { encodeSchema, schemaOf } from "../../../schema/files/encode-schema.js";
import { toHex } from "../../../src/bytes/hex.js";
import { fail, SborError } from "../../../src/error.js";
import { type Network, networkId } from "../../../src/scalars/network.js";
import { selectType } from "../../input/type-file.js";
import { ownTypes } from "./choose-type.js";
import { changesOf, counterpartOf, readOther, shownSideOf } from "./comparison.js";
import { type Findings, findingsOf } from "./findings.js";
import { namedSource } from "./named-source.js";
import { blankState, type InspectorState } from "./state.js";

/** Chat and mail programs cut longer links. */
const LONGEST_FRAGMENT = 8000;
/** Deflate packs a thousandfold at best, so no fragment of ours unpacks to more. */
const LONGEST_QUERY = 1000 * LONGEST_FRAGMENT;

/** A link's parameters, which docs/debugging.md describes. A sample is given in the same way. */
export type LinkParameters = {
  readonly [Name in
    | "payload"
    | "schema"
    | "type"
    | "network"
    | "compare"
    | "earlier"
    | "tab"
    | "subintent"
    | "search"
    | "row"
    | "change"]?: string | undefined;
};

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

const tooLarge = () => fail("LIMIT_EXCEEDED", "This is too large for a link. Save the bytes instead.");

/** Of a response, only the value in sight; of the schemas, only its type and what that refers to. */
function valueParameters({ bytes, choice, network, found }: Findings): LinkParameters {
  if (bytes.length > LONGEST_QUERY / 2) tooLarge();
  const { origin, type, label } = choice;
  const hasNamesOfJson = origin === "input" && !ownTypes.has(type);
  return {
    payload: found?.text ?? (hasNamesOfJson ? namedSource(bytes, { type, network }) : toHex(bytes)),
    network: `${network ?? "none"}`,
    type: origin === "well-known" ? label : undefined,
    schema: origin === "schema" ? toHex(encodeSchema(schemaOf(type))) : undefined,
  };
}

function comparisonParameters(findings: Findings): LinkParameters {
  const { network, valueIndex, choice, state } = findings;
  const counterpart = counterpartOf(findings);
  if (!counterpart) return {};
  const { bytes, type } = readOther(counterpart, network);
  if (bytes.length > LONGEST_QUERY / 2) tooLarge();
  const needsOwnNames = type && !succeeds(() => check(bytes, choice.type));
  const list = changesOf(findings);
  // The link has the changes of one value, where the page may have those of a whole response.
  const changes = typeof list === "object" ? list.changes : [];
  const { changeIndex = -1 } = state;
  const first = changes.findIndex((change) => change.valueIndex === valueIndex);
  return {
    [shownSideOf(findings) === "after" ? "earlier" : "compare"]: needsOwnNames
      ? namedSource(bytes, { type, network })
      : toHex(bytes),
    change: changes[changeIndex]?.valueIndex === valueIndex ? `${changeIndex - first}` : undefined,
  };
}

const firstTab = ({ compare, earlier }: LinkParameters) => ((compare ?? earlier) ? "changes" : blankState.tab);

/** Refuses what is too large. `leftOut` names what the page shows and the link does not. */
export function linkTo(findings: Findings): { fragment: string; leftOut: string[] } {
  const { found, transaction, state } = findings;
  const compared = comparisonParameters(findings);
  const parameters: LinkParameters = {
    ...valueParameters(findings),
    ...compared,
    tab: state.tab === firstTab(compared) ? undefined : state.tab,
    subintent: state.subintent?.toString(),
    search: state.query || undefined,
    row: state.offset?.toString(),
  };
  const query = `${new URLSearchParams(Object.entries(parameters).filter((entry): entry is [string, string] => entry[1] !== undefined))}`;
  if (query.length > LONGEST_QUERY) tooLarge();
  const [shortest] = [query, pack(query)].sort((a, b) => a.length - b.length);
  const leftOut = [
    found?.isSingle === false && "the rest of the response",
    state.second && !counterpartOf(findings) && "the second payload",
    transaction?.calls.length && "the names of the calls’ arguments",
    Object.values(state.drafts).some((draft) => draft?.refusal) && "your unfinished edit",
  ].filter((part) => typeof part === "string");
  return { fragment: shortest.length >= LONGEST_FRAGMENT ? tooLarge() : `#${shortest}`, leftOut };
}

/** Refuses a packed link that is not whole. */
export function parametersIn(fragment: string): LinkParameters {
  const outer = new URLSearchParams(fragment.slice(1));
  const packed = outer.get("packed");
  return Object.fromEntries([...(packed ? new URLSearchParams(unpack(packed)) : outer)].reverse());
}

const numberIn = (text: string | undefined) => (/^\d+$/.test(`${text}`) ? Number(text) : undefined);

/** `warnings` say why parts of the link were set aside. */
export function stateFrom(parameters: LinkParameters): { state: InspectorState; warnings: string[] } {
  const { payload, schema, type, network = "mainnet", compare, earlier, search = "" } = parameters;
  const boxOf = (source: string | undefined) => (source ? { source } : undefined);
  const id = network === "none" ? undefined : attempt(() => networkId(numberIn(network) ?? (network as Network)));
  const state: InspectorState = {
    ...blankState,
    payload: boxOf(payload),
    schema: boxOf(schema),
    second: boxOf(compare ?? earlier),
    isSecondEarlier: !compare && !!earlier,
    network: id instanceof SborError ? undefined : id,
    tab: parameters.tab ?? firstTab(parameters),
    subintent: numberIn(parameters.subintent),
    query: search,
    offset: numberIn(parameters.row),
    changeIndex: numberIn(parameters.change),
  };
  const { files, choices, value } = findingsOf(state);
  const wanted = type === undefined ? undefined : attempt(() => selectType(files[0], type));
  const picked = choices.find((choice) => choice.type === wanted)?.id;
  const warnings = [id, wanted].flatMap((outcome) => (outcome instanceof SborError ? outcome.message : []));
  if (wanted && !picked && !(wanted instanceof SborError))
    warnings.push(`its type, ${wanted.kind}, has no name and is not applied`);
  const isUnknown = value?.unknownNetwork !== undefined && parameters.network === undefined;
  return { state: { ...state, picked, network: isUnknown ? undefined : state.network }, warnings };
}
