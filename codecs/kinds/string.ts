import type { Type } from "../../schema/type.js";
import { utf8Length } from "../../src/bytes/text.js";
import { writeText } from "../../src/bytes/writer.js";
import type { Kind } from "../../src/kinds.js";
import type { Definition } from "../core/definition.js";

export const stringKind = (type: Type): Definition => ({
  type,
  compile: ({ type, check }) => ({
    read(reader, kind, _depth, start) {
      const size = reader.readSize();
      const text = reader.readText(size);
      check?.(type, kind, size, start);
      return text;
    },
    write(writer, text) {
      const size = utf8Length(text);
      writer.writeSize(size);
      writeText(writer, text as string, size);
      check?.(type, writer.dialect.byByte[0x0c] as Kind, size);
      return 0x0c;
    },
  }),
});
