// A row's value as it is copied. The library's writer of JSON would make the view a tenth larger, and needs a whole
// payload, so plain JSON is written here from the nodes. A test holds the two equal.

import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { placeholderName } from "../../../renderers/debug/notation.js";
import { isSingleValue, type Unwrapped } from "./entry.js";
import { fullText } from "./value.js";

const member = (key: string | undefined, json: string) => `${JSON.stringify(key)}: ${json}`;

const isOption = (node?: InspectedNode) => node?.typeName === "Option" && /^(None|Some)$/.test(`${node.variantName}`);

/** No string in JSON has a line break of its own, so each one starts a line to indent. */
function enclose([open, close]: string, parts: string[]): string {
  return parts.length ? `${open}${`\n${parts.join(",\n")}`.replaceAll("\n", "\n  ")}\n${close}` : open + close;
}

function mapJson({ keyKind, children }: InspectedNode): string {
  const isKeyed =
    /String|Reference|Own|LocalId|Address$/.test(`${keyKind}`) &&
    !children.some((key, i) => !(i % 2) && placeholderName(key));
  const parts: string[] = [];
  for (let i = 1; i < children.length; i += 2) {
    const [key, value] = [plainJson(children[i - 1]), plainJson(children[i])];
    parts.push(isKeyed ? `${key}: ${value}` : enclose("{}", [member("key", key), member("value", value)]));
  }
  return enclose(isKeyed ? "{}" : "[]", parts);
}

/** Where there is no type, fields are a list and a variant goes by its id. */
export function plainJson(node: InspectedNode): string {
  const { kind, value, children, variantName, variantId } = node;
  if (value !== undefined) {
    const isPlaceholder = placeholderName(node);
    const json = isPlaceholder || /^[IU](8|16|32)$/.test(kind) ? `${value}` : JSON.stringify(value);
    const hasKind = isPlaceholder || kind === "Blob" || kind === "Expression";
    return hasKind ? enclose("{}", [member("kind", `"${kind}"`), member("value", json)]) : json;
  }
  if (kind === "Map") return mapJson(node);
  const isNamed = children[0]?.fieldName !== undefined;
  const parts = children.map((child) => (isNamed ? member(child.fieldName, plainJson(child)) : plainJson(child)));
  if (isOption(node) && !isOption(children[0])) return parts[0] ?? "null";
  const content = kind === "Enum" && !isNamed && parts.length < 2 ? parts[0] : enclose(isNamed ? "{}" : "[]", parts);
  if (kind !== "Enum") return content;
  const variant = member("variant", JSON.stringify(variantName ?? variantId));
  return enclose("{}", content ? [variant, member("value", content)] : [variant]);
}

/** A single value is copied as it is shown, also out of a `Some` or a newtype. Any other variant is part of the value. */
export function copiedText({ wrappers, inner }: Unwrapped): string {
  const hasVariant = wrappers.some(({ kind, variantName }) => kind === "Enum" && variantName !== "Some");
  return isSingleValue(inner) && !hasVariant ? fullText(inner) : plainJson(wrappers[0] ?? inner);
}
