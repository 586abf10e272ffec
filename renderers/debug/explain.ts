import type { Source } from "../../schema/annotate.js";
import { hexOf } from "../../src/bytes/hex.js";
import { escapeInvisible, plural, type SborError } from "../../src/error.js";
import type { Dialect } from "../../src/kinds.js";
import { type InspectedNode, type Inspection, type InspectOptions, inspect } from "./inspect.js";
import { fieldLabel, kindLabel, leafNotation, sizeUnit, variantLabel } from "./notation.js";
import { type ColorOptions, flatten, joinText, type Nested, type Paint, paintOf, textStart } from "./terminal.js";

/** How to explain a payload. */
export interface ExplainOptions extends InspectOptions, ColorOptions {}

/** A payload's bytes beside their meaning. */
export interface Explanation {
  /** Lines of offset, bytes and meaning, which hold every byte once and mark a fault. */
  text: string;
  /** The fault, if there is one. */
  error?: SborError;
}

const BYTES_PER_ROW = 16;
/** Room for a kind, a short size and a full row of content. */
const BYTES_WIDTH = 38;
/** The meaning of a longer string is cut short; its bytes never are. */
const LONGEST_MEANING = 200;

interface ExplainedRows {
  readonly bytes: Uint8Array;
  readonly paint: Paint;
  readonly offsetWidth: number;
}

type Span = Pick<InspectedNode, "start" | "contentStart" | "end">;

/** Header bytes stand apart from each other; content runs on, and wraps under itself. */
function* rows(
  { bytes, paint, offsetWidth }: ExplainedRows,
  { start, contentStart, end }: Span,
  meaning: string,
): Nested {
  const header = hexOf(bytes, start, contentStart).replace(/../g, "$& ");
  const perRow = Math.min(BYTES_PER_ROW, (BYTES_WIDTH - header.length) >> 1);
  for (let at = contentStart; at === contentStart || at < end; at += perRow) {
    const content = hexOf(bytes, at, Math.min(at + perRow, end));
    const isFirst = at === contentStart;
    const offset = paint("faint", (isFirst ? start : at).toString(16).padStart(offsetWidth, "0"));
    const gap = " ".repeat(BYTES_WIDTH - header.length - content.length);
    if (isFirst) yield `${offset}  ${paint("type", header)}${content}${gap}  ${meaning}`;
    else yield `${offset}  ${" ".repeat(header.length)}${content}`;
  }
}

function meaningOf(node: InspectedNode, paint: Paint): string {
  const { kind, typeName, variantId, variantName, size, value } = node;
  if (size === undefined) {
    const text = `${value}`;
    if (text.length <= LONGEST_MEANING) return leafNotation(node, paint);
    const length = paint("faint", `(${plural(node.end - node.contentStart, "byte")})`);
    return `${leafNotation(node, paint, `${textStart(text, LONGEST_MEANING)}…`)} ${length}`;
  }
  const name = variantName === undefined ? typeName : variantLabel(node);
  const facts = [
    ...(kind === "Enum" ? [`variant ${variantId}`] : name === undefined ? [] : [kindLabel(node)]),
    ...(kind === "Enum" && size === 0 ? [] : [`${size} ${sizeUnit(node, size)}`]),
  ];
  return `${paint("type", escapeInvisible(name ?? kindLabel(node)))} ${paint("faint", `(${facts.join(", ")})`)}`;
}

function childLabel({ kind }: InspectedNode, child: InspectedNode, index: number): string {
  if (kind === "Map") return `[${index >> 1}].${index & 1 ? "value" : "key"}: `;
  return kind === "Array" ? `[${index}]: ` : fieldLabel(child) || `${index}: `;
}

function* nodeRows(table: ExplainedRows, node: InspectedNode, indent: string, label: string): Nested {
  const { start, contentStart, value, children } = node;
  const end = value === undefined ? contentStart : node.end;
  yield rows(table, { start, contentStart, end }, indent + label + meaningOf(node, table.paint));
  for (let i = 0; i < children.length; i++) {
    yield nodeRows(table, children[i], `${indent}  `, childLabel(node, children[i], i));
  }
}

/** The rest of the bytes from `unread` on, with a mark under the one at fault. */
function* faultRows(table: ExplainedRows, unread: number, error: SborError): Nested {
  const { bytes, paint, offsetWidth } = table;
  const run = (start: number, end: number, meaning: string) =>
    rows(table, { start, contentStart: start, end }, meaning);
  const fault = error.offset ?? unread;
  const afterRow = Math.min(fault + BYTES_PER_ROW, bytes.length);
  if (unread < fault) yield run(unread, fault, paint("faint", "start of the value at fault"));
  const rest = fault < bytes.length ? `not read (${plural(bytes.length - fault, "byte")})` : "end of the input";
  if (bytes.length > 0) yield run(fault, afterRow, paint("faint", rest));
  yield `${" ".repeat(offsetWidth)}  ${paint("fault", `^^ ${error.code}: ${escapeInvisible(error.message)}`)}`;
  for (const row of afterRow < bytes.length ? flatten(run(afterRow, bytes.length, "")) : []) yield row.trimEnd();
}

export const dialectLabel = (dialect: Dialect) => dialect[0].toUpperCase() + dialect.slice(1);

function* payloadRows({ bytes, dialect, root, error }: Inspection, paint: Paint): Nested {
  const table = { bytes, paint, offsetWidth: Math.max(4, bytes.length.toString(16).length) };
  if (dialect) {
    const meaning = `${dialectLabel(dialect)} payload ${paint("faint", `(${plural(bytes.length, "byte")})`)}`;
    yield rows(table, { start: 0, contentStart: 1, end: 1 }, meaning);
  }
  if (root) yield nodeRows(table, root, "", "");
  if (error) yield faultRows(table, root?.end ?? (dialect ? 1 : 0), error);
}

/** `explain` one line at a time, for output of any length. */
export function explainLines(source: Source, options?: ExplainOptions): { lines: Iterable<string>; error?: SborError } {
  const paint = paintOf(options);
  const inspection = inspect(source, options);
  const lines = flatten(payloadRows(inspection, paint));
  return inspection.error ? { lines, error: inspection.error } : { lines };
}

/**
 * Sets offset, bytes and meaning side by side. Like `inspect` it does not throw on bad bytes: it shows
 * what was read, marks the fault, and lists the bytes that are left.
 *
 * @example
 * ```ts
 * const { text, error } = explain(bytes, { type, network: "mainnet" });
 * console.log(text);
 * ```
 */
export function explain(source: Source, options?: ExplainOptions): Explanation {
  const { lines, ...fault } = explainLines(source, options);
  return { text: joinText(lines, "\n", options?.limits), ...fault };
}
