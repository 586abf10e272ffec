import type { Source } from "../../schema/annotate.js";
import { expected } from "../../src/error.js";
import type { Limits } from "../../src/limits.js";
import { type InspectedNode, type InspectOptions, inspectWhole } from "./inspect.js";
import { bracketsOf, fieldLabel, inlinePieces } from "./notation.js";
import { type ColorOptions, flatten, joinText, type Nested, type Paint, paintOf, plain } from "./terminal.js";

/** How to write a payload as Rust-like text. */
export interface TextOptions extends InspectOptions, ColorOptions {
  /** A container that does not fit in this many columns gets a line for each child. Default 100; may be `Infinity`. */
  width?: number | undefined;
}

const INDENT = "    ";

/** The columns that a value takes on one line, or `Infinity` once that is more than `room`. */
function inlineWidth(node: InspectedNode, room: number): number {
  // No column stands for more than 8 bytes, so a large value needs no measuring.
  if (node.end - node.start > 8 * room) return Infinity;
  let width = 0;
  for (const piece of inlinePieces(node, plain)) {
    width += piece.length;
    if (width > room) return Infinity;
  }
  return width;
}

interface TextSettings {
  readonly width: number;
  readonly paint: Paint;
  readonly limits: Limits | undefined;
}

/** `label` stands before the value and ends at `column`; its own length may include colour codes. */
function* linesOf(layout: TextSettings, node: InspectedNode, depth: number, label: string, column: number): Nested {
  const { width, paint, limits } = layout;
  const inline = (value: InspectedNode) => joinText(inlinePieces(value, paint), "", limits);
  const indent = INDENT.repeat(depth);
  const comma = depth > 0 ? "," : "";
  const room = width - indent.length - column - comma.length;
  const { kind, children } = node;
  if (width === Infinity || children.length === 0 || inlineWidth(node, room) <= room) {
    yield indent + label + inline(node) + comma;
    return;
  }
  const [open, close] = bracketsOf(node, paint);
  yield indent + label + open;
  for (let i = 0; i < children.length; i++) {
    if (kind === "Map") {
      const key = children[i++];
      yield linesOf(layout, children[i], depth + 1, `${inline(key)} => `, inlineWidth(key, width) + " => ".length);
    } else {
      const field = fieldLabel(children[i]);
      yield linesOf(layout, children[i], depth + 1, field, field.length);
    }
  }
  yield indent + close + comma;
}

/** `toText` one line at a time. A bad payload is refused at the call, before any line. */
export function textLines(source: Source, options?: TextOptions): Iterable<string> {
  const width = options?.width ?? 100;
  if (typeof width !== "number" || !(width >= 0)) expected("INVALID_OPTION", "a width of 0 or more", width);
  const paint = paintOf(options);
  return flatten(linesOf({ width, paint, limits: options?.limits }, inspectWhole(source, options).root, 0, "", 0));
}

/**
 * Writes a payload as Rust-like text, for people to read. Control and direction characters are escaped.
 *
 * @example
 * ```ts
 * toText(bytes, { type }); // 'SwapEvent { amount: Decimal("1.5") }'
 * ```
 */
export function toText(source: Source, options?: TextOptions): string {
  return joinText(textLines(source, options), "\n", options?.limits);
}
