import type { Source } from "../../schema/annotate.js";
import { fieldSlot, fromChild, type Header, open, type Shape, type Slot, walkPayload } from "../../schema/walk.js";
import { printHex } from "../../src/bytes/hex.js";
import { KeySet } from "../../src/bytes/key-set.js";
import type { Kind } from "../../src/kinds.js";
import { BYTE_ARRAY_WEIGHT } from "../../src/limits.js";
import { type ContentLayout, headText, type WrittenForm } from "./write/form.js";
import { indentationOf, indented } from "./write/indent.js";
import { isWideNumber, readLeafText } from "./write/leaf-text.js";
import { hasNamedKey } from "./write/named-keys.js";
import { type Rendering, renderer, type ToJsonOptions } from "./write/rendering.js";
import { type Fragment, fragment, TextWriter } from "./write/text-writer.js";

/** Options of `toJsonString`. */
export interface ToJsonStringOptions extends ToJsonOptions {
  /** Up to 10 spaces, or a string of spaces and tabs, as for `JSON.stringify`. Default: none. */
  indent?: number | string | undefined;
}

/** The text around a value's content, encoded once for each shape. */
interface Frame {
  readonly layout: ContentLayout;
  readonly isPlain: boolean;
  readonly ifEmpty: Frame | undefined;
  readonly ifNamedKey: Frame | undefined;
  readonly before: Fragment;
  readonly after: Fragment;
  /** What comes before the first child that is written, by its index. */
  readonly firsts: readonly Fragment[];
  /** What comes before each later child, in rotation: child `i` has `gaps[i % gaps.length]`. */
  readonly gaps: readonly Fragment[];
  /** What follows the last child, if there is one. */
  readonly last: Fragment;
}

function childPunctuation(
  layout: ContentLayout,
  { declared }: Header,
): [firsts: string[], gaps: string[], last: string] {
  if (layout === "entries") return [['{"key":'], ['},{"key":', ',"value":'], "}"];
  if (layout === "keyed") return [[""], [",", ":"], ""];
  if (layout !== "named") return [[""], [","], ""];
  const gaps = (declared?.fieldNames ?? []).map((name) => `,${JSON.stringify(name)}:`);
  return [gaps.map((gap) => gap.slice(1)), gaps, ""];
}

function frameOf(form: WrittenForm, header: Header): Frame {
  const { layout, isPlain, ifEmpty } = form;
  const mayBeNamed = layout === "keyed" && header.memberKinds[0].family === "address";
  const brackets =
    { quoted: '""', hex: '""', bare: "", only: "", null: "", named: "{}", keyed: "{}" }[layout as string] ?? "[]";
  const keys = headText(form);
  const [firsts, gaps, last] = childPunctuation(layout, header);
  return {
    layout,
    isPlain,
    ifEmpty: ifEmpty && frameOf(ifEmpty, header),
    ifNamedKey: mayBeNamed ? frameOf({ ...form, layout: "entries" }, header) : undefined,
    before: fragment(layout === "null" ? keys || "null" : keys + brackets.slice(0, 1)),
    after: fragment(brackets.slice(1) + (keys ? "}" : "")),
    firsts: firsts.map(fragment),
    gaps: gaps.map(fragment),
    last: fragment(last),
  };
}

const startRendering = /* @__PURE__ */ renderer(frameOf);

/**
 * Renders a payload as JSON text. In the reference's three modes and without `indent`, it is the reference's text,
 * character for character.
 *
 * @example
 * ```ts
 * toJsonString("5c2101072a", { mode: "natural" }); // "[42]"
 * ```
 */
export function toJsonString(source: Source, options?: ToJsonStringOptions): string {
  const context = startRendering(source, options, options?.mode === "plain");
  const indentation = indentationOf(options?.indent);
  const { reader, root } = context;
  const out = new TextWriter(reader.limits);
  walkPayload(reader, root.type, () => write(out, context, root, undefined, 1));
  return (indentation ? indented(out, indentation) : out).finishText();
}

type TextRendering = Rendering<Frame>;

function write(
  out: TextWriter,
  context: TextRendering,
  slot: Slot<Frame>,
  memberKind: Kind | undefined,
  depth: number,
): void {
  const { reader } = context;
  const shape = open(reader, slot, memberKind, depth);
  const { kind, form } = shape;
  if (kind.isContainer) {
    writeContainer(out, context, shape, depth);
    return;
  }
  out.writeFragment(form.before);
  if (kind.family === "string") out.writeEscaped(reader, reader.readSize());
  else if (isWideNumber(kind)) out.writeNumber(reader, kind);
  else out.writeAscii(readLeafText(reader, kind, context.network, form.isPlain));
  out.writeFragment(form.after);
}

function writeContainer(out: TextWriter, context: TextRendering, shape: Shape<Frame>, depth: number): void {
  const { reader } = context;
  let { form } = shape;
  if (reader.count === 0) form = form.ifEmpty ?? form;
  else if (form.ifNamedKey && hasNamedKey(reader, shape.header, depth)) form = form.ifNamedKey;
  out.writeFragment(form.before);
  if (shape.header.isBytes) reader.weigh(BYTE_ARRAY_WEIGHT);
  if (form.layout === "hex") {
    const start = reader.take(reader.count);
    const at = out.reserve(reader.count * 2);
    printHex(reader.bytes, start, reader.offset, out.bytes, at);
  } else if (reader.count > 0) {
    writeChildren(out, context, shape, form, depth);
  }
  out.writeFragment(form.after);
}

function writeChildren(out: TextWriter, context: TextRendering, shape: Shape<Frame>, form: Frame, depth: number): void {
  const { reader } = context;
  const { firsts, gaps, last } = form;
  const opened = out.length;
  const { memberKinds } = shape.header;
  const isMap = memberKinds.length === 2;
  const count = reader.count * (isMap ? 2 : 1);
  // Text holds no values, but those of plain JSON are counted as its reader will count them.
  reader.hold(count);
  const keys = isMap && form.isPlain && count > 2 ? new KeySet() : undefined;
  let i = 0;
  try {
    for (let gap = 0; i < count; i++) {
      const before = out.length;
      out.writeFragment(before === opened ? firsts[gap] : gaps[gap]);
      const afterKey = out.length;
      if (++gap === gaps.length) gap = 0;
      const side = isMap ? i & 1 : 0;
      const start = reader.offset;
      if (memberKinds.length === 0) write(out, context, fieldSlot(shape, i), undefined, depth + 1);
      else write(out, context, shape.slots[side], memberKinds[side], depth + 1);
      // An optional field that is absent takes its key back.
      if (out.length === afterKey) out.length = before;
      if (side === 0) keys?.add(reader.bytes, start, reader.offset, start);
    }
  } catch (error) {
    throw fromChild(error, shape.header, i);
  }
  out.writeFragment(last);
}
