// Three releases of a small game. Each knows only the versions up to its own.

import { defineVersioned, type Infer, s } from "sbor-ts";

const V1 = s.struct("SaveV1", { player: s.string, score: s.u32 });
const V2 = s.struct("SaveV2", { player: s.string, scores: s.array(s.u64) });
const V3 = s.struct("SaveV3", { scores: s.map(s.string, s.array(s.u64)), theme: s.option(s.string) });

const from1 = { to: 2, upgrade: ({ player, score }: Infer<typeof V1>) => ({ player, scores: [score] }) } as const;

/** What a release brings: its versioned type, and the state of a new game. */
export interface Release<State> {
  Save: { encodeLatest(state: State): Uint8Array; decodeLatest(stored: Uint8Array | string): State };
  newGame: State;
}

export const first: Release<Infer<typeof V1>> = {
  Save: defineVersioned("Save", { versions: { 1: V1 }, latest: 1 }),
  newGame: { player: "", score: 0 },
};

export const second: Release<Infer<typeof V2>> = {
  Save: defineVersioned("Save", { versions: { 1: V1, 2: V2 }, latest: 2, upgrades: { 1: from1 } }),
  newGame: { player: "", scores: [] },
};

export const third: Release<Infer<typeof V3>> = {
  Save: defineVersioned("Save", {
    versions: { 1: V1, 2: V2, 3: V3 },
    latest: 3,
    upgrades: {
      1: from1,
      2: { to: 3, upgrade: ({ player, scores }) => ({ scores: new Map([[player, scores]]), theme: null }) },
    },
  }),
  newGame: { scores: new Map(), theme: null },
};

/** A running game. `problems` has what it would tell the player. */
export interface Game<State> {
  state(): State;
  change(changes: Partial<State>): Promise<void>;
  problems: unknown[];
}

/** Starts a release on a device that keeps its data from one start to the next. */
export type Start = <State extends object>(release: Release<State>) => Promise<Game<State>>;
