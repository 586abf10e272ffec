import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { kindLabel, sizeUnit } from "../../../renderers/debug/notation.js";
import { escapeInvisible } from "../../../src/error.js";
import { type Content, formatCount, make, span } from "../dom.js";
import { type Entry, entryAt, entryOf, hasRows, isSingleValue, rowCount, type Unwrapped } from "./entry.js";
import type { AddressHooks } from "./links.js";
import { briefText, copyButton, type RowOptions, valueContent } from "./value.js";

/** A closed row's summary stops growing at this many characters. */
const SUMMARY_LENGTH = 80;

const variantText = ({ variantName, variantId }: InspectedNode) =>
  escapeInvisible(variantName ?? `variant ${variantId}`);

const variantsOf = ({ wrappers, inner }: Unwrapped) => [...wrappers, inner].filter(({ kind }) => kind === "Enum");

const countText = (node: InspectedNode, count = node.size ?? 0) => `${formatCount(count)} ${sizeUnit(node, count)}`;

function briefOf(value: Unwrapped, hooks: AddressHooks): string {
  const { inner } = value;
  const variants = variantsOf(value).map(variantText);
  if (isSingleValue(inner)) return [...variants.filter((name) => name !== "Some"), briefText(inner, hooks)].join(" ");
  if (variants.length > 0) return variants.join(" ");
  return (inner.kind === "Array" ? "[…]" : "{…}").replace("…", inner.size === 0 ? "" : "…");
}

/** Values and the punctuation between them, in turn. */
function summaryOf(node: InspectedNode, hooks: AddressHooks): string[] {
  const parts: string[] = [];
  for (let i = 0; i < rowCount(node); i++) {
    if (parts.join("").length > SUMMARY_LENGTH) return [...parts, "…"];
    const entry = entryAt(node, i);
    if (typeof entry.label === "object") parts.push(briefOf(entry.label, hooks), ": ");
    parts.push(briefOf(entry, hooks), ", ");
  }
  return parts.slice(0, -1);
}

/** What a closed row would say of a value, in the parts that `isolated` takes. */
export function previewOf(node: InspectedNode): string[] {
  const entry = entryOf(node);
  const { inner } = entry;
  if (hasRows(inner)) return summaryOf(inner, {});
  return [isSingleValue(inner) ? briefText(inner, {}) : inner.kind === "Enum" ? briefOf(entry, {}) : "empty"];
}

/** Arabic or Hebrew text would otherwise trade places with the values beside it. */
export const isolated = (parts: string[]) => parts.map((part, i) => (i % 2 ? part : make("bdi", {}, part)));

function contentOf(value: Unwrapped, options: RowOptions): Content[] {
  const { inner } = value;
  const variants = variantsOf(value).flatMap((node) => [span("variant", variantText(node)), " "]);
  if (isSingleValue(inner)) return [...variants, ...valueContent(inner, options)];
  if (!hasRows(inner)) return inner.kind === "Enum" ? variants : [...variants, span("note", "empty")];
  const count = inner.kind === "Array" || inner.kind === "Map" ? [span("count", countText(inner)), " "] : [];
  return [...variants, ...count, span("summary", ...isolated(summaryOf(inner, options)))];
}

/** The outermost name that says something: for an option, that of its content. */
function typeText({ wrappers, inner }: Unwrapped): string {
  const node = wrappers.find(({ typeName }) => typeName !== "Option") ?? inner;
  if (node.typeName !== undefined) return escapeInvisible(node.typeName);
  const elementName = node.kind === "Array" && node.children[0]?.typeName;
  return elementName ? `Array<${escapeInvisible(elementName)}>` : kindLabel(node);
}

function labelOf({ label }: Entry, type: string, options: RowOptions): HTMLElement {
  if (label === undefined) return span("label root", type);
  if (typeof label === "object") return span("label key", ...contentOf(label, options));
  return typeof label === "number" ? span("label index", `${label}`) : span("label", escapeInvisible(label));
}

/** The content of one line: label, value and type. The spaces between them are for screen readers and copying. */
export function rowOf(entry: Entry, options: RowOptions): HTMLElement {
  const type = typeText(entry);
  const value = span(hasRows(entry.inner) ? "value branch" : "value", ...contentOf(entry, options));
  const main = span("main", labelOf(entry, type, options), " ", value);
  const aside = entry.label === undefined ? [] : [" ", make("span", { class: "type", part: "type" }, type)];
  return span("", main, ...aside, copyButton("value"));
}
