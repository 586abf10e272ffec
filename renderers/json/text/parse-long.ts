// A text that would not fit the heap if it were parsed whole is cut into pieces, which are all checked
// at once but kept only while they are in use. Its large lists and objects are views of those pieces.

import { exceeded, type ResolvedLimits } from "../../../src/limits.js";
import { entriesOf, type JsonObject } from "../objects.js";
import { parseExactly, repeatedJsonKey } from "./parse-exactly.js";
import { parseIfLossless, refuseSyntax } from "./parse-natively.js";
import { deepestJson, scanJson } from "./scan-json.js";
import { listView, objectView } from "./views.js";
import { LONGEST_HASHED } from "./weigh-json.js";

/** A container is large if it has more characters than this, besides the large containers in it. */
const PIECE_LENGTH = 16_384;
/** How many characters' worth of parsed pieces are kept. */
const KEPT_LENGTH = 1_000_000;
/** A lower `maxValues` is left to the reader, which counts exactly. */
const FEWEST_KEYS = 100_000;

/** A large container, from its opening bracket to its closing one. */
interface Large {
  readonly start: number;
  readonly end: number;
  readonly view: unknown;
}

/** The items between two of a container's brackets and commas. */
interface Piece {
  readonly from: number;
  readonly to: number;
  readonly inner: Large[];
  readonly firstIndex: number;
  items?: unknown[] | undefined;
}

export function parseLong(text: string, limits: ResolvedLimits, keepRepeats: boolean): unknown {
  const kept: [piece: Piece, length: number][] = [];
  let keptLength = 0;
  // A view holds its keys. An object that a result takes has a value for each, unless it is a struct of few fields.
  let keysLeft = Math.max(limits.maxValues, FEWEST_KEYS) + text.length / 128;
  let longKeyBytesLeft = limits.maxPayloadBytes;

  const parse = ({ from, to, inner }: Piece, open: string, close: string): [json: unknown, length: number] => {
    const inserts = new Map<number, unknown>();
    let [source, at] = [open, from + 1];
    for (const { start, end, view } of inner) {
      source += `${text.slice(at, start)}[]`;
      inserts.set(source.length - 2, view);
      at = end + 1;
    }
    source += text.slice(at, to) + close;
    const placeOf = (position: number) =>
      inner.reduce(
        (place, { start, end }) => (place > start ? place + end - start - 1 : place),
        position + from + 1 - open.length,
      );
    const json = parseIfLossless(source, limits, { text, placeOf });
    const isDone = json !== undefined && inserts.size === 0;
    return [isDone ? json : parseExactly(source, keepRepeats, inserts), source.length];
  };

  const itemsOf = (piece: Piece, open: string, close: string): unknown[] => {
    if (piece.items) return piece.items;
    const [json, length] = parse(piece, open, close);
    for (keptLength += length; keptLength > KEPT_LENGTH && kept.length > 0; kept.shift()) {
      kept[0][0].items = undefined;
      keptLength -= kept[0][1];
    }
    kept.push([piece, length]);
    piece.items = Array.isArray(json) ? json : entriesOf(json as JsonObject);
    return piece.items;
  };

  /** `cuts` are the container's brackets, with some of its commas between them. */
  const viewOf = (cuts: number[], inner: Large[]): unknown => {
    const [open, close] = [text[cuts[0]], text[cuts[cuts.length - 1]]];
    const places = new Map<string, number>();
    let [length, nextInner] = [0, 0];
    const pieces = cuts.slice(1).map((to, i) => {
      const piece: Piece = { from: cuts[i], to, inner: [], firstIndex: length };
      while (inner[nextInner]?.start < to) piece.inner.push(inner[nextInner++]);
      const items = itemsOf(piece, open, close);
      if (items.length === 0 && cuts.length > 2) refuseSyntax(text, `Expected a value at position ${to}`);
      for (const [j, [key]] of (open === "{" ? (items as [string][]) : []).entries()) {
        if (--keysLeft < 0) exceeded("maxValues", limits);
        if (key.length > LONGEST_HASHED) longKeyBytesLeft -= key.length;
        if (longKeyBytesLeft < 0) exceeded("maxPayloadBytes", limits);
        if (places.size === places.set(key, length + j).size && !keepRepeats) repeatedJsonKey(key);
      }
      length += items.length;
      return piece;
    });
    let current = 0;
    const list = listView(length, (index) => {
      while (index < pieces[current].firstIndex) current--;
      while (index >= pieces[current + 1]?.firstIndex) current++;
      return itemsOf(pieces[current], open, close)[index - pieces[current].firstIndex];
    });
    return open === "{" ? objectView(list as [string, unknown][], places) : list;
  };

  // `hidden` is how much of the text so far is inside large containers, and `cutAt` a position without that.
  const opened: { start: number; hidden: number; cutAt: number; commas?: number[] }[] = [];
  const large: Large[] = [];
  let hidden = 0;
  scanJson(text, deepestJson(limits), (code, at) => {
    if ((code | 0x20) === 0x7b) return void opened.push({ start: at, hidden, cutAt: at - hidden });
    const container = code === 0x2c ? opened[opened.length - 1] : opened.pop();
    if (!container) refuseSyntax(text, `Unexpected ${text[at]} at position ${at}`);
    if (at - hidden - container.cutAt <= PIECE_LENGTH && (code === 0x2c || !container.commas)) return;
    const { start, commas = [] } = container;
    if (code === 0x2c) {
      commas.push(at);
      Object.assign(container, { commas, cutAt: at - hidden });
    } else {
      let outside = large.length;
      while (large[outside - 1]?.start > start) outside--;
      const view = viewOf([start, ...commas, at], large.splice(outside));
      large.push({ start, end: at, view });
      hidden = container.hidden + at - start - 1;
    }
  });
  if (opened.length > 0) refuseSyntax(text, "Unexpected end of JSON input");
  return parse({ from: -1, to: text.length, inner: large, firstIndex: 0 }, "", "")[0];
}
