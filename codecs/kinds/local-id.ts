import type { Type } from "../../schema/type.js";
import { kindNamed } from "../../src/kinds.js";
import { readLocalId, writeLocalId } from "../../src/scalars/local-id.js";
import type { Definition } from "../core/definition.js";

export const localIdKind = (type: Type): Definition => ({
  type,
  compile: () => ({
    read: readLocalId,
    write(writer, text) {
      const { byte } = kindNamed(writer.dialect, type.kind);
      writeLocalId(writer, text);
      return byte;
    },
  }),
});
