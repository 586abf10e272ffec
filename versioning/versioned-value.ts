import { encodeTyped, readBack, type Written } from "../codecs/bytes/typed.js";
import { recordWith } from "../codecs/bytes/write-typed.js";
import type { ReadState, Versioning } from "../codecs/define/version.js";
import type { Context } from "../codecs/options.js";
import { equalBytes } from "../src/bytes/hex.js";
import { fail } from "../src/error.js";
import { type History, runStep } from "./upgrades.js";

const origin = /* @__PURE__ */ Symbol();

/** Upgrades work on copies, and a value changes only once all of them have succeeded. */
export class VersionedValue {
  version: number;
  content: unknown;
  declare readonly [origin]: { readonly history: History; readonly context: Context };

  constructor(history: History, context: Context, version: number, content: unknown) {
    this.version = version;
    this.content = content;
    // Hidden, so that a value compares, prints and clones as `{ version, content }`. A `#private` field
    // would do that too, but throws behind the proxies that UI frameworks put around their state.
    Object.defineProperty(this, origin, { value: Object.freeze({ history, context }) });
  }

  get isLatest(): boolean {
    return this.version === this[origin].history.latest;
  }

  asLatest(): unknown {
    return this.isLatest ? this.content : undefined;
  }

  upgradeInPlace(): unknown {
    const upgraded = this.upgraded();
    // With nothing old in it, the content stays the object that the caller may be holding.
    if (this.isLatest && equalBytes(write(this).bytes, write(upgraded).bytes)) return this.content;
    if (Object.isFrozen(this)) fail("UPGRADE_FAILED", "the value is frozen; upgraded() gives a copy");
    return Object.assign(this, upgraded).content;
  }

  upgraded(): VersionedValue {
    return advance(copy(this, this.isLatest), Infinity, 1);
  }

  upgradedOnce(): VersionedValue {
    return advance(copy(this, false), 1, 1);
  }
}

function write({ version, content, [origin]: { history, context } }: VersionedValue): Written {
  return encodeTyped(history.contentType(version), content, context, 2);
}

function copy(value: VersionedValue, upgradeInside: boolean): VersionedValue {
  const { history, context } = value[origin];
  const content = readBack(history.contentType(value.version), write(value), upgradeInside, 2);
  return new VersionedValue(history, context, value.version, content);
}

/**
 * Takes up to `count` steps with a value at `depth` that nobody else holds yet. Where there is no bound,
 * the last step also upgrades the values inside its result.
 */
function advance(value: VersionedValue, count: number, depth: number): VersionedValue {
  const { history, context } = value[origin];
  for (let taken = 0; taken < count && !value.isLatest; taken++) {
    const { to, written } = runStep(history, value.version, value.content, context, depth + 1);
    value.version = to;
    value.content = readBack(history.contentType(to), written, count === Infinity && value.isLatest, depth + 1);
  }
  return value;
}

export function versioningOf(history: History): Versioning {
  return {
    read(version, state, depth, readContent) {
      const { upgrade } = state;
      // An upgrade step gets the values inside its argument as they were stored; they are upgraded after it.
      state.upgrade &&= version === history.latest;
      const content = readContent();
      state.upgrade = upgrade;
      return advance(
        new VersionedValue(history, contextOfRead(state), version, content),
        upgrade ? Infinity : 0,
        depth,
      );
    },
    split(value) {
      const { version, content } = recordWith(["version", "content"], value);
      return [version, content, "content"];
    },
  };
}

function contextOfRead({ dialect, network, limits }: ReadState): Context {
  return { dialect: dialect.name, network, limits };
}
