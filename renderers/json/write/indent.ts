import { expected } from "../../../src/error.js";
import { TextWriter } from "./text-writer.js";

export function indentationOf(indent: unknown): string {
  if (indent == null) return "";
  if (typeof indent === "string" && /^[ \t]{0,10}$/.test(indent)) return indent;
  if (typeof indent === "number" && Number.isInteger(indent) && indent >= 0 && indent <= 10) return " ".repeat(indent);
  return expected("INVALID_OPTION", "an indent of 0 to 10 spaces or tabs", indent);
}

// Setting bit 5 turns `[` into `{`, and `]` into `}`.
const opens = (byte: number) => (byte | 0x20) === 0x7b;
const closes = (byte: number) => (byte | 0x20) === 0x7d;

/** Lays compact JSON out as `JSON.stringify` does. Parsing it again would lose repeated keys and wide numbers. */
export function indented({ bytes, length, limits }: TextWriter, indentation: string): TextWriter {
  const out = new TextWriter(limits);
  const breaks: string[] = [];
  let depth = 0;
  const breakLine = () => {
    breaks[depth] ??= `\n${indentation.repeat(depth)}`;
    out.writeAscii(breaks[depth]);
  };
  let inString = false;
  for (let i = 0; i < length; i++) {
    const byte = bytes[i];
    if (!inString && closes(byte) && !opens(bytes[i - 1])) {
      depth--;
      breakLine();
    }
    out.writeByte(byte);
    if (byte === 0x22) {
      inString = !inString;
    } else if (inString) {
      if (byte === 0x5c) out.writeByte(bytes[++i]);
    } else if (byte === 0x3a) {
      out.writeByte(0x20);
    } else if (byte === 0x2c || (opens(byte) && !closes(bytes[i + 1]))) {
      if (byte !== 0x2c) depth++;
      breakLine();
    }
  }
  return out;
}
