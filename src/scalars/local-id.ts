import { fromHex, hexOf } from "../bytes/hex.js";
import type { Reader } from "../bytes/reader.js";
import { type Writer, writeText } from "../bytes/writer.js";
import { expected } from "../error.js";
import { wordAt } from "./integer.js";

/** The text of each form, in the order of the byte that selects it. */
const forms = [
  /^<\w{1,64}>$/,
  /^#(0|[1-9]\d{0,19})#$/,
  /^\[([\da-f]{2}){1,64}]$/i,
  /^{([\da-f]{16}-){3}[\da-f]{16}}$/i,
];

function formOf(text: unknown, offset?: number): number {
  const form = typeof text === "string" ? "<#[{".indexOf(text[0]) : -1;
  // Numbers of equal length compare as their texts do.
  const isTooLarge = form === 1 && (text as string).length === 22 && (text as string) > "#18446744073709551615#";
  if (forms[form]?.test(text as string) && !isTooLarge) return form;
  return expected("INVALID_LOCAL_ID", "a local id such as <name>, #1#, [c0ffee] or a {RUID}", text, offset);
}

export function readLocalId(reader: Reader): string {
  const { bytes, offset } = reader;
  const form = reader.readChoice(4, "the form of a local id");
  if (form === 1) {
    const word = wordAt(bytes, reader.take(8));
    return `#${word.getInt32(0) ? word.getBigUint64(0) : word.getUint32(4)}#`;
  }
  const size = form === 3 ? 32 : reader.readSize();
  const content = form ? hexOf(bytes, reader.take(size), reader.offset) : reader.readText(size);
  const text = form === 3 ? `{${content.replace(/.{16}\B/g, "$&-")}}` : form ? `[${content}]` : `<${content}>`;
  formOf(text, offset);
  return text;
}

/** Checks a local id's text, and gives the one spelling that decoding would. */
export function canonicalLocalId(text: unknown): string {
  return formOf(text) < 2 ? (text as string) : (text as string).toLowerCase();
}

export function writeLocalId(writer: Writer, text: unknown): void {
  const form = formOf(text);
  const content = (text as string).slice(1, -1);
  writer.writeByte(form);
  if (form === 0) {
    writer.writeSize(content.length);
    writeText(writer, content);
  } else if (form === 1) {
    const at = writer.reserve(8);
    writer.view.setBigUint64(at, BigInt(content));
  } else {
    if (form === 2) writer.writeSize(content.length / 2);
    writer.writeBytes(fromHex(content.replaceAll("-", "")));
  }
}
