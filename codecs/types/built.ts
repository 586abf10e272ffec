// The compiler spells an inferred type out in full wherever it stands, so the declarations of codecs that hold each
// other grow exponentially. A generated module states each codec's type, in terms of its parts' types.

import type { s } from "../builders.js";
import type { AnyCodec, Codec, Mini } from "../codec.js";
import type { AnyFieldCodecs, NumberedVariant } from "./inference.js";
import type { BoundedForm } from "./json-form.js";

/**
 * The type of the codec that a builder of `s` gives for arguments of the types `A` and `B`. For generated modules.
 *
 * @hidden
 */
export type Built<Builder, A, B = A> = Builder extends "struct"
  ? ReturnType<typeof s.struct<Extract<A, Record<string, AnyCodec<unknown>>>>>
  : Builder extends "tuple"
    ? ReturnType<typeof s.tuple<Extract<A, readonly AnyCodec<unknown>[]>>>
    : Builder extends "enum"
      ? ReturnType<
          typeof s.enum<
            Extract<Readonly<A>, Record<string, AnyFieldCodecs | NumberedVariant<AnyFieldCodecs>>>,
            B & string
          >
        >
      : A extends AnyCodec<infer T, infer I, infer J>
        ? Builder extends "bounded"
          ? Codec<T, I, BoundedForm<J, B>>
          : Builder extends "array"
            ? ReturnType<typeof s.array<T, I, J>>
            : Builder extends "option"
              ? ReturnType<typeof s.option<T, I, J>>
              : B extends AnyCodec<infer BT, infer BI, infer BJ>
                ? Builder extends "map"
                  ? ReturnType<typeof s.map<T, I, BT, BI, J, BJ>>
                  : ReturnType<typeof s.result<T, I, BT, BI, J, BJ>>
                : never
        : never;

/**
 * The same for `sbor-ts/mini`.
 *
 * @hidden
 */
export type MiniBuilt<Builder, A, B = A> = Mini<Built<Builder, A, B>>;
