// Mistakes in a definition that the compiler would miss, or would report in a page of types. Each becomes a sentence,
// and that becomes the type of the name, which is the first argument that the compiler checks.

import type { Infer, InferInput } from "../../codecs/codec.js";
import type { HasMethods } from "../../codecs/types/latest.js";

/**
 * `Then` if `Found` is known not to be `never`. Where it hangs on a type parameter, a plain condition would stay open
 * and refuse every argument; a mapped type over it just has no keys. Nothing is decided until `Wait` is known.
 *
 * @hidden
 */
export type IfSure<Found, Then, Else, Wait> = [
  { of: Record<[Found] extends [never] ? never : "found", 1> },
  Wait,
] extends [{ of: { found?: never } }, unknown]
  ? Else
  : Then;

type KeysOf<T> = T extends unknown ? keyof T : never;
type ValueAt<T, K> = T extends unknown ? T[K & keyof T] : never;
type MemberOf<T> = T extends Iterable<infer Member> ? Member : never;
type Fitted<Given, Wanted> = Wanted extends unknown ? (Given extends Wanted ? Wanted : never) : never;

/** The keys of a result, down to eight levels, that the input has no place for. */
type ExtraKeys<Given, Wanted, Depth extends unknown[] = []> = unknown extends Given | Wanted
  ? never
  : Depth["length"] extends 8
    ? never
    : Given extends object
      ? ExtraKeysOfOne<Given, Fitted<Given, Wanted>, [...Depth, 0]>
      : never;

type ExtraKeysOfOne<Given, Wanted, Depth extends unknown[]> = [Wanted] extends [never]
  ? never
  : Given extends Iterable<infer Member>
    ? ExtraKeys<Member, MemberOf<Wanted>, Depth>
    : HasMethods<Given> extends true
      ? never
      : {
          [K in keyof Given]-?: K extends KeysOf<Wanted>
            ? ExtraKeys<Given[K], ValueAt<Wanted, K>, Depth>
            : // The compiler gives each object of a union the keys of the others, as optional and undefined.
              Given extends Record<K, unknown>
              ? K
              : never;
        }[keyof Given];

/** The keys of the input, down to eight levels, that a result lacks. A result that fits lacks none. */
type MissingKeys<Given, Wanted, Depth extends unknown[] = []> = unknown extends Given
  ? never
  : Depth["length"] extends 8
    ? never
    : Given extends Wanted
      ? never
      : MissingKeysOfOne<Extract<Given, object>, Extract<Wanted, object>, [...Depth, 0]>;

/** `Wanted` is each member of a union in turn. One of another variant or version is not what the result was meant for. */
type MissingKeysOfOne<Given, Wanted, Depth extends unknown[]> = Wanted extends readonly [unknown, ...unknown[]]
  ? { [K in keyof Wanted]: MissingKeys<ValueAt<Given, K>, Wanted[K], Depth> }[number]
  : Given extends Iterable<infer Member>
    ? MissingKeys<Member, MemberOf<Wanted>, Depth>
    : true extends HasMethods<Given> | HasMethods<Wanted>
      ? never
      : Given extends Pick<Wanted, keyof Wanted & keyof Given & ("variant" | "version")>
        ? {
            [K in keyof Wanted]-?: Given extends Record<K, infer Part>
              ? MissingKeys<Part, Wanted[K], Depth>
              : Wanted extends Record<K, unknown>
                ? K
                : never;
          }[keyof Wanted]
        : never;

/** The outer condition keeps the compiler from showing several sentences by this type's name. */
type WrongKeyIn<V, Steps, Direction extends string> = Steps extends unknown
  ? {
      [From in keyof Steps]: Steps[From] extends { to: infer To extends keyof V & number } & Record<
        Direction,
        (...given: never[]) => infer Result
      >
        ?
            | (ExtraKeys<Result, InferInput<V[To]>> extends infer Key extends string
                ? `The ${Direction} from version ${From & number} gives the key '${Key}', which version ${To} lacks`
                : never)
            | (MissingKeys<Result, InferInput<V[To]>> extends infer Key extends string
                ? `The ${Direction} from version ${From & number} lacks the key '${Key}', which version ${To} needs`
                : never)
        : never;
    }[keyof Steps]
  : never;

/** As a step is a method, the compiler itself would let its first argument ask for more than it gets. */
type NarrowContentIn<V, Steps, Direction extends string> = {
  [From in keyof Steps & keyof V]: Steps[From] extends Record<
    Direction,
    (content: infer Content, info: never) => unknown
  >
    ? [Infer<V[From]>] extends [Content]
      ? never
      : `The ${Direction} from version ${From & number} asks for content that this version does not have`
    : never;
}[keyof Steps & keyof V];

type NoUpgrade<Version, L> = Version extends number
  ? `Version ${Version} has no upgrade: add one, or make it the latest in place of ${L & number}`
  : never;

type WrongUpgrades<V, L, From> = number extends From | keyof V | L
  ? never
  : [L] extends [From]
    ? `Version ${L & number} is the latest, but has an upgrade: raise 'latest'`
    : NoUpgrade<Exclude<keyof V, L | From>, L>;

type Mistakes<V, L, Keys, Up, Down> =
  | (unknown extends Up
      ? never
      : Up extends "none"
        ? never
        : WrongUpgrades<V, L, keyof Up> | WrongKeyIn<V, Up, "upgrade"> | NarrowContentIn<V, Up, "upgrade">)
  | ("upgrades" extends Keys ? never : WrongUpgrades<V, L, never>)
  | WrongKeyIn<V, Down, "downgrade">
  | NarrowContentIn<V, Down, "downgrade">;

/**
 * Any string, unless the definition has a mistake.
 *
 * @hidden
 */
export type NameOrMistake<V, L, Keys, Up, Down> = IfSure<
  Mistakes<V, L, Keys, Up, Down>,
  NoInfer<`${Mistakes<V, L, Keys, Up, Down>}`>,
  string,
  Down
>;
