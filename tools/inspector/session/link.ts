// A payload in a URL's fragment, which a browser never sends to a server. The fragment is a query string. Where it
// comes out shorter, that string is deflated, and stands in base64url as the one parameter `packed`.

import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { outcomeOf } from "../../../codecs/outcome.js";
import { check } from "../../../schema/annotate.js";
import { encodeSchema, schemaOf } from "../../../schema/files/encode-schema.js";
import { toHex } from "../../../src/bytes/hex.js";
import { fail } from "../../../src/error.js";
import { type Network, networkId } from "../../../src/scalars/network.js";
import { selectType } from "../../input/type-file.js";
import { type Analysis, analysisOf } from "./analysis.js";
import { ownTypes } from "./choose-type.js";
import { changesOf, counterpartOf, readOther, shownSideOf } from "./comparison.js";
import { namedSource } from "./named-source.js";
import { blankState, type InspectorState } from "./state.js";

/** Chat and mail programs cut longer links. */
const LONGEST_FRAGMENT = 8000;
/** Deflate packs a thousandfold at best, so no fragment of ours unpacks to more. */
const LONGEST_QUERY = 1000 * LONGEST_FRAGMENT;

/** A link's parameters, which docs/debugging.md describes. */
type LinkParameters = {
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

/** All that the page needs to show a payload: a link's content, or a sample. */
export interface Scene extends Omit<LinkParameters, "network"> {
  readonly payload: string;
  /** `null` for no network. */
  readonly network?: number | null | undefined;
  /** Why a part of a link was ignored. */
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

const tooLarge = () => fail("LIMIT_EXCEEDED", "This is too large for a link. Save the bytes instead.");

/** Of a response, only the value in sight; of the schemas, only its type and what that refers to. */
function valueParameters({ bytes, choice, network, found }: Analysis): LinkParameters {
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

function comparisonParameters(analysis: Analysis): LinkParameters {
  const { network, valueIndex, choice, state } = analysis;
  const counterpart = counterpartOf(analysis);
  if (!counterpart) return {};
  const { bytes, type } = readOther(counterpart, network);
  if (bytes.length > LONGEST_QUERY / 2) tooLarge();
  const needsOwnNames = type && !outcomeOf(() => check(bytes, choice.type)).ok;
  const list = changesOf(analysis);
  // The link has the changes of one value, where the page may have those of a whole response.
  const changes = typeof list === "object" ? list.changes : [];
  const { changeIndex = -1 } = state;
  const first = changes.findIndex((change) => change.valueIndex === valueIndex);
  return {
    [shownSideOf(analysis) === "after" ? "earlier" : "compare"]: needsOwnNames
      ? namedSource(bytes, { type, network })
      : toHex(bytes),
    change: changes[changeIndex]?.valueIndex === valueIndex ? `${changeIndex - first}` : undefined,
  };
}

const firstTab = ({ compare, earlier }: Pick<Scene, "compare" | "earlier">) =>
  (compare ?? earlier) ? "changes" : blankState.tab;

/** Refuses what is too large. `leftOut` names what the page shows and the link does not. */
export function linkTo(analysis: Analysis): { fragment: string; leftOut: string[] } {
  const { found, transaction, state } = analysis;
  const compared = comparisonParameters(analysis);
  const parameters: LinkParameters = {
    ...valueParameters(analysis),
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
    state.second && !counterpartOf(analysis) && "the second payload",
    transaction?.calls.length && "the names of the calls’ arguments",
    Object.values(state.drafts).some((draft) => draft?.refusal) && "your unfinished edit",
  ].filter((part) => typeof part === "string");
  return { fragment: shortest.length >= LONGEST_FRAGMENT ? tooLarge() : `#${shortest}`, leftOut };
}

const numberIn = (text: string | undefined) => (/^\d+$/.test(`${text}`) ? Number(text) : undefined);

function networkIn(text: string | undefined): Pick<Scene, "network" | "warning"> {
  if (text === undefined) return {};
  if (text === "none") return { network: null };
  const { value: id, error } = outcomeOf(() => networkId(numberIn(text) ?? (text as Network)));
  return error ? { network: null, warning: error.message } : { network: id };
}

/** Refuses a packed link that is not whole. */
export function sceneIn(fragment: string): Scene | undefined {
  const outer = new URLSearchParams(fragment.slice(1));
  const packed = outer.get("packed");
  // Of a repeated parameter, the first counts.
  const { network, payload, ...others }: LinkParameters = Object.fromEntries(
    [...(packed ? new URLSearchParams(unpack(packed)) : outer)].reverse(),
  );
  return payload ? { ...others, payload, warning: undefined, ...networkIn(network) } : undefined;
}

/** `warnings` say why parts of the link were ignored. */
export function stateFrom(scene: Scene): { state: InspectorState; warnings: string[] } {
  const { payload, schema, type, network, compare, earlier, search = "" } = scene;
  const boxOf = (source: string | undefined) => (source ? { source } : undefined);
  const state: InspectorState = {
    ...blankState,
    payload: boxOf(payload),
    schema: boxOf(schema),
    second: boxOf(compare ?? earlier),
    isSecondEarlier: !compare && !!earlier,
    network: network ?? undefined,
    tab: scene.tab ?? firstTab(scene),
    subintent: numberIn(scene.subintent),
    query: search,
    offset: numberIn(scene.row),
    changeIndex: numberIn(scene.change),
  };
  const { files, choices, value } = analysisOf(state);
  const { value: wanted, error } = outcomeOf(() => (type === undefined ? undefined : selectType(files[0], type)));
  const picked = choices.find((choice) => choice.type === wanted)?.id;
  const misfit = error?.message ?? (wanted && !picked && `its type, ${wanted.kind}, has no name and is not applied`);
  const isAssumed = network === undefined && value?.unknownNetwork === undefined;
  return {
    state: { ...state, picked, network: isAssumed ? blankState.network : state.network },
    warnings: [scene.warning, misfit].filter((warning) => typeof warning === "string"),
  };
}
