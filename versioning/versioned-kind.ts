// The codec of a versioned type: an enum whose variants are the versions, with one field each.

import { readAs } from "../codecs/core/coder.js";
import { codecOf, type Definition, settled, type UntypedCodec } from "../codecs/core/definition.js";
import { compileEnum, enumOf, variant } from "../codecs/kinds/enum.js";
import { recordWith } from "../codecs/kinds/struct.js";
import { checkVersion } from "../codecs/version.js";
import type { EnumType, Variant } from "../schema/type.js";
import type { Reader } from "../src/bytes/reader.js";
import type { Kind } from "../src/kinds.js";
import { contentOf, type History } from "./steps.js";
import { versioningOf } from "./versioned-value.js";

/**
 * The version of the value whose kind has just been read, known or not, or `undefined` if it has no tag. Every
 * version, also one of a newer program, is an enum of one field. The reader stays where it was.
 */
export function peekVersion(reader: Reader, kind: Kind, mayBeUntagged: boolean): number | undefined {
  if (mayBeUntagged && kind.family !== "enum") return undefined;
  const at = reader.take(mayBeUntagged ? 2 : 1);
  reader.offset = at;
  return mayBeUntagged && reader.bytes[at + 1] !== 1 ? undefined : reader.bytes[at] + 1;
}

/** With `isBare`, the codec reads any version as the latest content alone, and writes that. */
export function versionedCodec(history: History, isBare: boolean): UntypedCodec {
  const { name, contents, latest, untagged } = history;
  const versioning = versioningOf(history, isBare);
  const compile: Definition["compile"] = (definition, parts) => {
    const type = definition.type as EnumType;
    const tagged = compileEnum(definition, parts, {
      tag: (_, content) => content,
      untag(_, value) {
        const { version, content } = isBare
          ? { version: latest, content: value }
          : recordWith(["version", "content"], value);
        return [type.variants.get(checkVersion(type, version) - 1) as Variant, content, isBare ? undefined : "content"];
      },
    });
    const untaggedPart = parts[[...contents.keys()].indexOf(untagged as number)];
    return {
      ...tagged,
      read(reader, kind, depth, start) {
        const version = peekVersion(reader, kind, !!untagged);
        return versioning.read(checkVersion(type, version ?? untagged, start), reader, depth, () =>
          version ? tagged.read(reader, kind, depth, start) : readAs(reader, untaggedPart, kind, depth, start),
        );
      },
    };
  };
  const isOption = () => {
    const content = settled(contentOf(history, latest));
    return isBare && !!content.isOption?.(content.type);
  };
  const cases = [...contents].map(([version, content]) => [`V${version}`, variant(version - 1, [codecOf(content)])]);
  return codecOf({ ...enumOf(name, Object.fromEntries(cases), compile), versioning, isOption });
}
