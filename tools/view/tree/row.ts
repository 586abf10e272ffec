import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { kindLabel, sizeUnit } from "../../../renderers/debug/notation.js";
import { escapeInvisible } from "../../../src/error.js";
import { type Content, formatCount, make, span } from "../dom.js";
import { type Entry, entryAt, entryOf, hasRows, rowCount, type Unwrapped } from "./entry.js";
import type { AddressLinks } from "./links.js";
import { briefText, valueContent } from "./value.js";

/** A closed row's summary stops growing at this many characters. */
const SUMMARY_LENGTH = 80;

const variantText = ({ variantName, variantId }: InspectedNode) =>
  escapeInvisible(variantName ?? `variant ${variantId}`);

const variantsOf = ({ wrappers, inner }: Unwrapped) => [...wrappers, inner].filter(({ kind }) => kind === "Enum");

const isSingleValue = (node: InspectedNode) => node.value !== undefined || (node.size !== 0 && !hasRows(node));

const countText = (node: InspectedNode, count = node.size ?? 0) => `${formatCount(count)} ${sizeUnit(node, count)}`;

function briefOf(value: Unwrapped): string {
  const { inner } = value;
  const variants = variantsOf(value).map(variantText);
  if (isSingleValue(inner)) return [...variants.filter((name) => name !== "Some"), briefText(inner)].join(" ");
  if (variants.length > 0) return variants.join(" ");
  return (inner.kind === "Array" ? "[…]" : "{…}").replace("…", inner.size === 0 ? "" : "…");
}

function summaryOf(node: InspectedNode): string {
  let summary = "";
  for (let i = 0; i < rowCount(node); i++) {
    if (summary.length > SUMMARY_LENGTH) return `${summary}, …`;
    const entry = entryAt(node, i);
    summary += `${i > 0 ? ", " : ""}${typeof entry.label === "object" ? `${briefOf(entry.label)}: ` : ""}${briefOf(entry)}`;
  }
  return summary;
}

/** What a closed row would say of a value. */
export function previewOf(node: InspectedNode): string {
  const entry = entryOf(node);
  const { inner } = entry;
  if (hasRows(inner)) return summaryOf(inner);
  if (isSingleValue(inner)) return briefText(inner);
  return inner.kind === "Enum" ? briefOf(entry) : "empty";
}

function contentOf(value: Unwrapped, links: AddressLinks): Content[] {
  const { inner } = value;
  const variants = variantsOf(value).flatMap((node) => [span("variant", variantText(node)), " "]);
  if (isSingleValue(inner)) return [...variants, ...valueContent(inner, links)];
  if (!hasRows(inner)) return inner.kind === "Enum" ? variants : [...variants, span("note", "empty")];
  const isList = inner.kind === "Array" || inner.kind === "Map";
  return [...variants, ...(isList ? [span("count", countText(inner)), " "] : []), span("summary", summaryOf(inner))];
}

/** The outermost name that says something: for an option, that of its content. */
function typeText({ wrappers, inner }: Unwrapped): string {
  const node = wrappers.find(({ typeName }) => typeName !== "Option") ?? inner;
  if (node.typeName !== undefined) return escapeInvisible(node.typeName);
  const elementName = node.kind === "Array" && node.children[0]?.typeName;
  return elementName ? `Array<${escapeInvisible(elementName)}>` : kindLabel(node);
}

function labelOf({ label }: Entry, type: string, links: AddressLinks): HTMLElement {
  if (label === undefined) return span("label root", type);
  if (typeof label === "object") return span("label key", ...contentOf(label, links));
  return typeof label === "number" ? span("label index", `${label}`) : span("label", escapeInvisible(label));
}

/** One line of the tree: label, value and type. The spaces between them are for screen readers and copying. */
export function rowOf(entry: Entry, links: AddressLinks): HTMLElement {
  const type = typeText(entry);
  const value = span(hasRows(entry.inner) ? "value branch" : "value", ...contentOf(entry, links));
  const row = make("div", { class: "row", part: "row" }, span("main", labelOf(entry, type, links), " ", value));
  if (entry.label !== undefined) row.append(" ", make("span", { class: "type", part: "type" }, type));
  return row;
}
