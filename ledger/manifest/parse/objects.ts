// The buckets, proofs and other objects of a manifest that is being parsed: their names, and which are still there.

import { utf8Length } from "../../../src/bytes/text.js";
import { TextIds } from "../../../src/bytes/text-ids.js";
import { fail, quote } from "../../../src/error.js";
import type { ObjectKind } from "../instructions.js";

/** A child's id is no object, but like a name it may stand only once. */
type Registered = ObjectKind | "Intent";

const USED_UP = -1;

interface Register {
  readonly names: TextIds;
  /** By number, `USED_UP` or else: for a bucket, how many proofs lock it; for a proof, its bucket's number plus one. */
  readonly states: number[];
}

export class Objects {
  private readonly registers: Partial<Record<Registered, Register>> = {};
  /** All proofs before this one are used up, so dropping them all need not look at them again. */
  private firstLiveProof = 0;
  /** The state for a proof that is made of the object that was borrowed last. */
  private lender = 0;

  private register(kind: Registered): Register {
    this.registers[kind] ??= { names: new TextIds(), states: [] };
    return this.registers[kind];
  }

  startInstruction(): void {
    this.lender = 0;
  }

  define(kind: Registered, name: string): void {
    const { names, states } = this.register(kind);
    // Only for its refusal of a lone surrogate.
    utf8Length(name);
    if (names.idOf(name) < states.length) refuse(kind, name, "is defined twice");
    const state = kind === "Proof" ? this.lender : 0;
    states.push(state);
    if (state) this.register("Bucket").states[state - 1]++;
  }

  /** Gives the number of an object that is still there. Unless it is only borrowed, it is used up. */
  use(kind: ObjectKind, name: string | number, isBorrowed: boolean): number {
    const { names, states } = this.register(kind);
    const id = typeof name === "string" ? names.idOf(name) : name;
    if (id >= states.length) refuse(kind, name, "is not defined before this point");
    if (states[id] === USED_UP) refuse(kind, name, "is used up already");
    if (isBorrowed) this.lender = kind === "Bucket" ? id + 1 : states[id];
    else if (kind === "Proof") this.dropProof(id);
    else if (states[id]) refuse(kind, name, "cannot be used up while a proof of it is alive");
    else if (kind === "Bucket" || kind === "AddressReservation") states[id] = USED_UP;
    return id;
  }

  private dropProof(id: number): void {
    const { states } = this.register("Proof");
    if (states[id] > 0) this.register("Bucket").states[states[id] - 1]--;
    states[id] = USED_UP;
  }

  dropProofs(): void {
    while (this.firstLiveProof < this.register("Proof").states.length) this.dropProof(this.firstLiveProof++);
  }
}

function refuse(kind: Registered, name: string | number, reason: string): never {
  return fail("INVALID_MANIFEST", `${kind}(${typeof name === "string" ? quote(name) : `${name}u32`}) ${reason}`);
}
