import { type AnnotatedPayload, bytesOf, isPayload, networkOf, type Source } from "../schema/annotate.js";
import { childTypes, type EnumType, type Type, type Variant } from "../schema/type.js";
import { fromChild } from "../schema/walk.js";
import type { BytesLike } from "../src/bytes/hex.js";
import { fail, rooted } from "../src/error.js";
import { dialectNamed, kindNamed } from "../src/kinds.js";
import { optionsOf } from "../src/limits.js";
import type { Value } from "../src/value.js";
import { decode } from "./bytes.js";
import type { AnyCodec } from "./codec.js";
import { typeOf } from "./core/type-of.js";
import { definitionFor } from "./kinds/from.js";
import type { ReadOptions } from "./options.js";
import type { Given } from "./types/choice.js";
import type { Upgraded } from "./types/latest.js";

/** The keys of every sort of container in a tree. Each sort has only its own. */
interface Container {
  fields?: Value[];
  elements?: Value[];
  entries: { key: Value; value: Value }[];
  variantId: number;
}

type NamesInOrder = readonly (string | undefined)[];

/** Refuses the name that either side has at `index`, if the other side has it somewhere else. */
function checkPlace(index: number, ours: NamesInOrder = [], theirs: NamesInOrder = []): void {
  const [own, other] = [ours[index], theirs[index]];
  const moved = own !== other && (own && theirs.includes(own) ? own : other && ours.includes(other) && other);
  if (moved) fail("NAME_MISMATCH", `the payload's own type has ${moved} in another place`);
}

function variantNames(type: Type): NamesInOrder {
  const names = [];
  for (const [id, { name }] of (type as EnumType).variants) names[id] = name;
  return names;
}

/**
 * Refuses a value that fits our type, but would be read under the name of another of its fields or variants.
 * Names that merely differ say nothing, and neither do those of variants that the value does not have.
 */
function checkNames(ours: Type, theirs: Type | undefined, value: Value): void {
  if (!theirs || ours === theirs || "value" in value) return;
  const { fields, elements, entries, variantId: id } = value as unknown as Container;
  const untagged = definitionFor(ours).versioning?.untagged;
  if (untagged && (value.kind !== "Enum" || fields?.length !== 1)) {
    checkNames((ours as EnumType).variants.get(untagged - 1)?.fields[0] as Type, theirs, value);
  } else if (ours.kind === theirs.kind && ours.kind !== "Any") {
    const [own, other] = [ours, theirs].map((type) =>
      type.kind === "Enum" ? type.variants.get(id) : type,
    ) as Variant[];
    const variant = ours.kind === "Enum" ? own : undefined;
    if (variant && own.name !== other?.name) checkPlace(id, variantNames(ours), variantNames(theirs));
    const [ownTypes, otherTypes] = fields ? [own.fields, other?.fields] : [ours, theirs].map(childTypes);
    (fields ?? elements ?? entries.flatMap(({ key, value }) => [key, value])).forEach((child, i) => {
      try {
        checkPlace(i, own.fieldNames, other?.fieldNames);
        checkNames(ownTypes[i % ownTypes.length], otherTypes?.[i % ownTypes.length], child);
      } catch (error) {
        throw fromChild(error, { kind: kindNamed(dialectNamed("basic"), ours.kind), declared: own, variant }, i);
      }
    });
  }
}

/**
 * `decode` for a `Payload` too, such as one from `readResponse`. It takes the payload's network. If the payload has
 * names, it refuses a codec that has the same ones in another order.
 */
export function decodePayload<T, Input, const U extends Given = false>(
  codec: AnyCodec<T, Input>,
  source: Source,
  options?: ReadOptions & { upgrade?: U },
): Upgraded<T, U> {
  if (!isPayload(source)) return decode(codec, source as BytesLike, options);
  const given = optionsOf(options);
  const value = decode(codec, bytesOf(source, given), { ...given, network: networkOf(source, given.network) });
  const type = typeOf(codec);
  try {
    checkNames(type, (source as AnnotatedPayload).type, source.value);
  } catch (error) {
    throw rooted(error, type.name);
  }
  return value as never;
}
