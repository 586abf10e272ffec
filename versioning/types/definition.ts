// The type of `defineVersioned`'s argument, and what the compiler learns from its steps.

import type { Infer, InferInput } from "../../codecs/codec.js";
import type { Network } from "../../src/scalars/network.js";
import type { IfSure } from "./mistakes.js";
import type { SideBySide, Versioned } from "./versioned.js";
import type { MiniVersionedCodec, SideBySideCodec, VersionedCodec } from "./versioned-codec.js";

/** A step's second argument. Annotate it in one step, and the calls that run steps ask for that `context`. */
export interface StepInfo<Context = unknown> {
  /** The id of the network that the content's addresses are spelt for. Without one they are `NodeId(<hex>)`. */
  readonly network?: number | undefined;
  /** The caller's `context` option. */
  readonly context: Context;
}

/**
 * Being a method, this lets an annotation narrow the context. It must stay a step's only signature, since the compiler
 * merges several only under `noImplicitAny`.
 *
 * @hidden
 */
export type StepFunction<Content, Result> = { step(content: Content, ...info: StepInfo[]): Result }["step"];

/** The step from version `From` to any other. */
export type Upgrade<V, From extends keyof V> = {
  [To in Exclude<keyof V, From>]: {
    /** The version that the step leads to. */
    readonly to: To;
    /** Gets a copy of the old content, which it may change or reuse, and then a `StepInfo`. */
    readonly upgrade: StepFunction<Infer<V[From]>, InferInput<V[To]>>;
  };
}[Exclude<keyof V, From>];

/** The step back from version `From` to any other. */
export type Downgrade<V, From extends keyof V> = {
  [To in Exclude<keyof V, From>]: {
    /** The version that the step leads to. */
    readonly to: To;
    /** Gets a copy of the newer content, which it may change or reuse, and then a `StepInfo`. */
    readonly downgrade: StepFunction<Infer<V[From]>, InferInput<V[To]>>;
  };
}[Exclude<keyof V, From>];

/** The versions of a type, and an upgrade for each but the latest. A type with one version needs no `upgrades`. */
export type VersionedDefinition<V, L extends keyof V> = {
  /** The codec of each version. Numbers may be skipped. */
  readonly versions: V;
  /** The version that all others lead to. */
  readonly latest: L;
} & ([Exclude<keyof V, L>] extends [never]
  ? { readonly upgrades?: Record<number, never> }
  : { readonly upgrades: { readonly [From in Exclude<keyof V, L>]: Upgrade<V, From> } });

/** Takes any value. As the expected type of an expression, it keeps literals and tuples from being widened. */
export type Literal = "" | 0 | [] | Literal[] | { [key: string]: Literal } | NonNullable<unknown> | null | undefined;

/** Any upgrades fit this. `defineVersioned` does not need it. */
export type LiteralSteps = {
  /** Checks nothing that `VersionedDefinition` does not. */
  readonly upgrades?: Record<number, Record<"to", number> & Record<"upgrade", (content: never) => Literal>>;
};

/**
 * Any steps fit this. The compiler types the result of a step that has no argument, or an annotated one, before it
 * knows the versions, and would else widen `{ variant: "A" }` for good.
 *
 * @hidden
 */
export type AnySteps<Direction extends string> = Record<
  number,
  ({ to: number } & Record<Direction, StepFunction<never, Literal>>) | undefined
>;

/** The argument of `defineVersioned`. */
export interface DefinitionOfVersions<V, L extends keyof V> {
  /** The codec of each version. Numbers may be skipped. */
  readonly versions: V;
  /** The version that all others lead to, and that is written. */
  readonly latest: L;
  /** A step for each version but the latest, or `"none"` for versions that stand side by side. */
  readonly upgrades?: "none" | ({ readonly [From in keyof V]?: Upgrade<V, From> } & AnySteps<"upgrade">);
  /** The steps that `encodeAs` takes. */
  readonly downgrades?: { readonly [From in keyof V]?: Downgrade<V, From> } & AnySteps<"downgrade">;
  /** The version that data from before there were versions is read as. */
  readonly untagged?: NoInfer<keyof V> | undefined;
  /** The network of the addresses, for reads that give none. */
  readonly network?: Network | undefined;
}

/**
 * A `DefinitionOfVersions`, from which the compiler learns the keys and the steps as they were written. It cannot see that a
 * `VersionedDefinition` of a type parameter is one, so that is named too.
 *
 * @hidden
 */
export type WrittenDefinition<V, L extends keyof V, Keys extends PropertyKey, Up, Down> = (
  | DefinitionOfVersions<V, L>
  | (VersionedDefinition<V, L> & Omit<DefinitionOfVersions<V, L>, "upgrades">)
) & { readonly [Key in Keys]?: unknown } & {
  readonly upgrades?: Up | NonNullable<unknown>;
  readonly downgrades?: Down | NonNullable<unknown>;
};

/** All that some steps ask of their context. */
type ContextOf<Steps, Direction extends string> = {
  [From in keyof Steps]: Steps[From] extends Record<Direction, (content: never, info: infer Info) => unknown>
    ? (context: Info extends { context?: unknown } ? Info["context"] : unknown) => void
    : never;
}[keyof Steps] extends (context: infer Context) => void
  ? Context
  : unknown;

/** The versions that some downgrades lead to from `From`. */
type Reached<Down, From, Found = never> =
  From extends Exclude<keyof Down, Found>
    ? Down[From] extends { to: infer To }
      ? Reached<Down, To, Found | From> | To
      : never
    : never;

/**
 * The codec that a definition gives.
 *
 * @hidden
 */
export type Defined<V, L extends keyof V, Up, Down> = IfSure<
  0 extends 1 & Up ? never : [Up] extends ["none"] ? true : never,
  SideBySideCodec<V, L, Reached<Down, L>, ContextOf<Down, "downgrade">>,
  VersionedCodec<V, L, ContextOf<Up, "upgrade">, Reached<Down, L>, ContextOf<Down, "downgrade">>,
  Down
>;

/**
 * The codec that a definition gives in `sbor-ts/mini`.
 *
 * @hidden
 */
export type MiniDefined<V, L extends keyof V, Up, Down> = MiniVersionedCodec<
  V,
  L,
  IfSure<0 extends 1 & Up ? never : [Up] extends ["none"] ? true : never, SideBySide<V, L>, Versioned<V, L>, Down>,
  Up extends "none" ? unknown : ContextOf<Up, "upgrade">,
  Reached<Down, L>,
  ContextOf<Down, "downgrade">
>;
