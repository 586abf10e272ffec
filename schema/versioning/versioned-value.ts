import type { Context, Versioning } from "../codecs/style.js";
import { encodeTyped, readBack } from "../codecs/typed.js";
import { type History, runStep } from "./upgrades.js";

/** Upgrades work on copies, and a value changes only once all of them have succeeded. */
export class VersionedValue {
  version: number;
  content: unknown;
  // Private, so that a value compares, prints and clones as plain `{ version, content }`.
  readonly #history: History;
  readonly #context: Context;

  constructor(history: History, context: Context, version: number, content: unknown) {
    this.version = version;
    this.content = content;
    this.#history = history;
    this.#context = context;
  }

  get isLatest(): boolean {
    return this.version === this.#history.latest;
  }

  asLatest(): unknown {
    return this.isLatest ? this.content : undefined;
  }

  upgradeInPlace(): unknown {
    return Object.assign(this, this.upgraded()).content;
  }

  upgraded(): VersionedValue {
    return this.#copy(this.isLatest).advance(Infinity, 1);
  }

  upgradedOnce(): VersionedValue {
    return this.#copy(false).advance(1, 1);
  }

  #copy(upgradeInside: boolean): VersionedValue {
    const type = this.#history.contentType(this.version);
    const content = readBack(type, encodeTyped(type, this.content, this.#context, 2), upgradeInside, 2);
    return new VersionedValue(this.#history, this.#context, this.version, content);
  }

  /**
   * Takes up to `count` steps, for a value at `depth` that nobody else holds yet. Without a bound,
   * the last step also upgrades the values inside its result.
   */
  advance(count: number, depth: number): this {
    const history = this.#history;
    for (let taken = 0; taken < count && !this.isLatest; taken++) {
      const { to, written } = runStep(history, this.version, this.content, this.#context, depth + 1);
      this.version = to;
      this.content = readBack(history.contentType(to), written, count === Infinity && this.isLatest, depth + 1);
    }
    return this;
  }
}

export function versioningOf(history: History): Versioning {
  return {
    latest: history.latest,
    make: (version, content, context, depth, upgrade) =>
      new VersionedValue(history, context, version, content).advance(upgrade ? Infinity : 0, depth),
  };
}
