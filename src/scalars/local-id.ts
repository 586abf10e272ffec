import { fromHex, hexOf } from "../bytes/hex.js";
import type { Reader } from "../bytes/reader.js";
import { fromUnits, unitList } from "../bytes/text.js";
import type { Writer } from "../bytes/writer.js";
import { expected, fail } from "../error.js";
import { formatFixed } from "./decimal.js";

/** The text of each form, in the order of the byte that selects it. */
const forms = [
  /^<\w{1,64}>$/,
  /^#(0|[1-9]\d{0,19})#$/,
  /^\[([0-9a-f]{2}){1,64}\]$/i,
  /^\{([0-9a-f]{16}-){3}[0-9a-f]{16}\}$/i,
];

const integerLayout = { name: "U64", size: 8, signed: false, scale: 0 };
const reversed = /* @__PURE__ */ new Uint8Array(8);

export function readLocalId(reader: Reader): string {
  const { bytes, offset } = reader;
  const form = reader.readChoice(forms.length, "the form of a local id");
  if (form === 1) {
    const at = reader.take(8);
    for (let i = 0; i < 8; i++) reversed[i] = bytes[at + 7 - i];
    return `#${formatFixed(reversed, 0, integerLayout)}#`;
  }
  if (form === 3) {
    const at = reader.take(32);
    return `{${[0, 8, 16, 24].map((from) => hexOf(bytes, at + from, at + from + 8)).join("-")}}`;
  }
  const size = reader.readSize();
  if (size < 1 || size > 64) fail("INVALID_LOCAL_ID", `expected a local id of 1 to 64 bytes, found ${size}`, offset);
  const at = reader.take(size);
  if (form === 2) return `[${hexOf(bytes, at, at + size)}]`;
  const units = unitList(size);
  for (let i = 0; i < size; i++) units[i] = bytes[at + i];
  const text = `<${fromUnits(units)}>`;
  return forms[0].test(text)
    ? text
    : fail("INVALID_LOCAL_ID", "a local id may hold only letters, digits and _", offset);
}

function formOf(text: unknown): number {
  if (typeof text === "string") {
    const form = "<#[{".indexOf(text[0]);
    // Numbers of equal length compare as their texts do.
    const tooLarge = form === 1 && text.length === 22 && text > "#18446744073709551615#";
    if (form >= 0 && forms[form].test(text) && !tooLarge) return form;
  }
  return expected("INVALID_LOCAL_ID", "a local id such as <name>, #1#, [c0ffee] or a {RUID}", text);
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
    writer.writeText(content);
  } else if (form === 1) {
    const at = writer.reserve(8);
    writer.view.setBigUint64(at, BigInt(content));
  } else {
    if (form === 2) writer.writeSize(content.length / 2);
    writer.writeBytes(fromHex(content.replaceAll("-", "")));
  }
}
