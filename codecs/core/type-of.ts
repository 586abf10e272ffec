import { noted } from "../../schema/notes.js";
import { type Type, withChildren } from "../../schema/type.js";
import { wellKnownTypes } from "../../schema/well-known.js";
import { fail } from "../../src/error.js";
import type { AnyCodec } from "../codec.js";
import { type Definition, definitionOf, settled } from "./definition.js";

/** Only a `lazy` that makes a new codec each time leaves this many to be followed at once. */
const MAX_LAZY_PARTS = 30_000;

/** What stands for a definition in a finished type, if that is known already. */
function finished({ type, isFinished, wellKnownId }: Definition): Type | undefined {
  return isFinished ? type : wellKnownId ? wellKnownTypes().get(wellKnownId) : undefined;
}

/** Finishes a definition's type and all below it. It works through a queue, so chains may be long. */
export function finishedType(given: Definition): Type {
  const root = settled(given);
  const known = finished(root);
  if (known) return known;
  const unfinished = new Set([root]);
  let lazyParts = 0;
  for (const { parts = [] } of unfinished) {
    for (const part of parts) {
      if (finished(settled(part)) || unfinished.has(settled(part))) continue;
      if (part.target && ++lazyParts > MAX_LAZY_PARTS)
        fail("INVALID_DEFINITION", "s.lazy makes new codecs without end");
      unfinished.add(settled(part));
    }
  }
  // Only now, so that a failure leaves nothing half done.
  for (const definition of unfinished) {
    const { type, parts = [], style } = definition;
    const children = parts.map(settled).map((part) => finished(part) ?? part.type);
    let i = 0;
    // A type keeps its meaning when it is handed to `from`, or stands in another that is.
    noted(
      Object.assign(
        type,
        withChildren(type, () => children[i++]),
      ),
      { definition, isSet: style === "set" },
    );
    definition.isFinished = true;
  }
  return root.type;
}

/** A codec's type, for the renderers, `schemaOf` and `compareTypes`. */
export function typeOf(codec: AnyCodec<unknown>): Type {
  return finishedType(definitionOf(codec));
}
