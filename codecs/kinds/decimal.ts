import type { Type } from "../../schema/type.js";
import { kindNamed } from "../../src/kinds.js";
import { writeDecimal } from "../../src/scalars/decimal.js";
import { numberTextAt } from "../../src/scalars/print-number.js";
import type { Definition } from "../core/definition.js";

/** A Decimal or a PreciseDecimal, as exact text. */
export const decimalKind = (type: Type): Definition => ({
  type,
  compile: () => ({
    read: (reader, kind) => numberTextAt(reader.bytes, reader.take(kind.size), kind),
    write(writer, text) {
      const kind = kindNamed(writer.dialect, type.kind);
      const at = writer.reserve(kind.size);
      writeDecimal(text, kind, writer.view, at);
      return kind.byte;
    },
  }),
});
