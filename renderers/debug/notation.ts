// The Rust-like notation of single values, which text, explanations and differences all use.

import { escapeInvisible } from "../../src/error.js";
import type { InspectedNode } from "./inspect.js";
import { flatten, type Nested, type Paint, plain, stringLiteral, textStart } from "./terminal.js";

export const isIntegerKind = (kind: string) => /^[IU]\d/.test(kind);
export const isAddressKind = (kind: string) => kind === "Reference" || kind === "Own" || kind === "Address";

/** Rust writes the variants of these without their enum's name. */
const prelude = ["Option", "Result"];

/** `Side::Buy`, `Some`, or without a schema `Enum::<1>`. */
export function variantLabel({ typeName, variantName, variantId }: InspectedNode): string {
  if (variantName === undefined) return `${typeName ?? "Enum"}::<${variantId}>`;
  return typeName === undefined || prelude.includes(typeName) ? variantName : `${typeName}::${variantName}`;
}

/** `Array<U32>`, `Map<String, Tuple>`, or else just the kind. */
export function kindLabel({ kind, elementKind, keyKind, valueKind }: InspectedNode): string {
  if (kind === "Array") return `Array<${elementKind}>`;
  return kind === "Map" ? `Map<${keyKind}, ${valueKind}>` : kind;
}

/** What a container's `size` counts. */
export function sizeUnit({ kind }: InspectedNode, count: number): string {
  if (kind === "Map") return count === 1 ? "entry" : "entries";
  const unit = kind === "Array" ? "element" : kind === "Bytes" ? "byte" : "field";
  return count === 1 ? unit : `${unit}s`;
}

export function fieldLabel({ fieldName }: InspectedNode): string {
  return fieldName === undefined ? "" : `${escapeInvisible(fieldName)}: `;
}

/** For a number that stands for something in a Manifest: what it is, which says more than its Scrypto type. */
export function placeholderName({ kind, value }: InspectedNode): string | undefined {
  if (kind === "Address") return /^\d{1,10}$/.test(`${value}`) ? "NamedAddress" : undefined;
  return kind === "Bucket" || kind === "Proof" || kind === "AddressReservation" ? kind : undefined;
}

/** A leaf or `Bytes`. `text` stands in for the value where only part of it is to be shown. */
export function leafNotation(node: InspectedNode, paint: Paint, text = `${node.value}`): string {
  const { kind, typeName } = node;
  const call = (name: string, argument: string) => `${paint("type", escapeInvisible(name))}(${argument})`;
  const placeholder = placeholderName(node);
  if (placeholder) return call(placeholder, paint("literal", text));

  let notation: string;
  if (kind === "Bool") notation = paint("literal", text);
  else if (isIntegerKind(kind)) notation = paint("literal", text + kind.toLowerCase());
  else notation = paint("string", stringLiteral(text));

  if (isAddressKind(kind)) return call(typeName ?? kind, notation);
  if (kind === "Bytes") notation = call("hex", notation);
  else if (kind !== "String" && kind !== "Bool" && !isIntegerKind(kind)) notation = call(kind, notation);
  return typeName === undefined ? notation : call(typeName, notation);
}

/** What stands around a container's children, and whether a space stands inside it on one line. */
export type Brackets = readonly [open: string, close: string, padding: string];

export function bracketsOf(node: InspectedNode, paint: Paint): Brackets {
  const { kind, typeName, children } = node;
  const name = paint("type", escapeInvisible(kind === "Enum" ? variantLabel(node) : (typeName ?? "")));
  if (kind === "Array" || kind === "Map") {
    const [open, close] = kind === "Array" ? "[]" : "{}";
    const padding = kind === "Map" && children.length > 0 ? " " : "";
    return name ? [`${name}(${open}`, `${close})`, padding] : [open, close, padding];
  }
  if (children.length === 0 && name) return [name, "", ""];
  if (children[0]?.fieldName !== undefined) return [name ? `${name} {` : "{", "}", " "];
  return [`${name}(`, ")", ""];
}

function* piecesOf(node: InspectedNode, paint: Paint): Nested {
  const { kind, children } = node;
  const [open, close, padding] = bracketsOf(node, paint);
  yield open + padding;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    yield (i === 0 ? "" : kind === "Map" && i & 1 ? " => " : ", ") + fieldLabel(child);
    yield child.value === undefined ? piecesOf(child, paint) : leafNotation(child, paint);
  }
  const isOneTuple = open === "(" && children.length === 1;
  yield (isOneTuple ? "," : padding) + close;
}

/** The pieces of a value on one line. A reader that has seen enough may stop early. */
export function inlinePieces(node: InspectedNode, paint: Paint): Iterable<string> {
  return node.value === undefined ? flatten(piecesOf(node, paint)) : [leafNotation(node, paint)];
}

/** The beginning of a value on one line: whole if it fits in `length` characters, and otherwise cut with `…`. */
export function inlineStart(node: InspectedNode, length: number): string {
  let text = "";
  for (const piece of inlinePieces(node, plain)) {
    text += piece;
    if (text.length > length) return `${textStart(text, length)}…`;
  }
  return text;
}
