import type { Type } from "../../schema/type.js";
import { expected, fail } from "../../src/error.js";
import type { AnyCodec, MiniCodec } from "../codec.js";
import { codecOf, type Definition, definitionOf, settled, type UntypedCodec } from "../core/definition.js";

/** No sound definition strings this many `lazy` together with no type between them. */
const MAX_LAZY_CHAIN = 500;

let chainLength = 0;

/**
 * A codec that is not defined yet, for recursion.
 *
 * @example
 * ```ts
 * type Tree = { children: Tree[] };
 * const Tree: m.MiniCodec<Tree> = m.struct("Tree", { children: m.array(m.lazy(() => Tree)) });
 * ```
 */
export function lazy<T, I, J = unknown>(codec: () => AnyCodec<T, I, J>): MiniCodec<T, I, J> {
  if (typeof codec !== "function") expected("INVALID_DEFINITION", "a function that gives a codec", codec);
  let found: Definition | undefined;
  const target = () => {
    try {
      if (++chainLength > MAX_LAZY_CHAIN) fail("INVALID_DEFINITION", "s.lazy leads back to itself");
      found ??= settled(definitionOf(codec()));
      return found;
    } finally {
      chainLength--;
    }
  };
  const type = {
    get kind() {
      return target().type.kind;
    },
  };
  return codecOf({ type: type as Type, target });
}

/** A codec like another, with a type of its own. For one that is lazy, the change waits until that is known. */
export function derived(codec: unknown, change: (base: Definition) => Partial<Definition>): UntypedCodec {
  const base = definitionOf(codec);
  if (base.target) return lazy(() => derived(codecOf(settled(base)), change));
  const type = { ...base.type, ...(base.wellKnownId && { wellKnownId: base.wellKnownId }) };
  return codecOf({ ...base, type, wellKnownId: undefined, isFinished: false, ...change(base) });
}
