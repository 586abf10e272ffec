import { coderOf } from "../codecs/core/coder.js";
import { encodeTyped, readBack, settingsOf } from "../codecs/core/payload.js";
import type { ReadOptions } from "../codecs/options.js";
import { fail } from "../src/error.js";
import { findOld } from "./find-old.js";
import { advance, contentOf, type History, type Origin, type Tagged, type VersioningOfHistory } from "./steps.js";
import { checkUpgradedKeys } from "./upgraded-keys.js";

/**
 * Not enumerable, so that a value compares, prints and clones as `{ version, content }`. A `#private` field would do
 * that too, but throws behind the proxies that UI frameworks put around their state. It holds a function, because
 * those leave functions alone.
 */
const origin = /* @__PURE__ */ Symbol();

/** Steps work on copies, and a value changes only once all of them have succeeded. */
export class VersionedValue implements Tagged {
  declare version: number;
  declare content: unknown;
  declare readonly [origin]: () => Origin;

  get isLatest(): boolean {
    return this.version === this[origin]().history.latest;
  }

  asLatest(): unknown {
    return this.isLatest ? this.content : undefined;
  }

  upgradeInPlace(options?: ReadOptions): unknown {
    const { history } = this[origin]();
    const oldInside = (twin: Tagged) =>
      findOld(coderOf(contentOf(history, this.version)), [this.content, twin.content]);
    const isOld = () => !this.isLatest || oldInside(this).length;
    if (isOld()) {
      if (Object.isFrozen(this)) fail("UPGRADE_FAILED", "the value is frozen; upgraded() gives a copy");
      const upgraded = this.upgraded(options);
      // The caller may be holding any part that takes no step, so only the others change.
      for (const [old, twin] of this.isLatest ? oldInside(upgraded) : []) {
        if ("isLatest" in old && !Object.isFrozen(old)) Object.assign(old, twin);
      }
      // What is frozen, is a plain object or hides in a custom value cannot change where it stands.
      if (isOld()) Object.assign(this, upgraded);
    }
    return this.content;
  }

  upgraded(options?: ReadOptions): VersionedValue {
    const value = copy(this, options, this.isLatest);
    return advance(value, value[origin](), "upgrade", value[origin]().history.latest, true);
  }

  upgradedOnce(options?: ReadOptions): VersionedValue {
    const value = copy(this, options);
    const { history } = value[origin]();
    return advance(value, value[origin](), "upgrade", history.upgrade.get(value.version)?.[0] ?? history.latest);
  }
}

function constant(given: Origin): () => Origin {
  return () => given;
}

function isSame(a: Origin, b: Origin): boolean {
  return a.dialect === b.dialect && a.network === b.network && a.limits === b.limits && a.context === b.context;
}

function make(prototype: object, given: () => Origin, version: number, content: unknown): VersionedValue {
  const value = Object.create(prototype);
  value.version = version;
  value.content = content;
  // Hiding a property is slow, and most reads have the options that the prototype gives.
  return value[origin] === given ? value : Object.defineProperty(value, origin, { value: given });
}

function copy(value: VersionedValue, options: ReadOptions | undefined, upgradeInside?: boolean): VersionedValue {
  const { history, context: kept, ...given } = value[origin]();
  const context = options?.context ?? kept;
  const definition = contentOf(history, value.version);
  const written = encodeTyped(definition, value.content, given, 2);
  const network = written.network ?? history.network;
  const content = readBack(definition, { ...written, network }, upgradeInside, 2, context);
  return make(Object.getPrototypeOf(value), constant({ ...given, history, network, context }), value.version, content);
}

/** Takes a value that has just been made to an earlier version. */
export function downgrade(value: VersionedValue, version: number): VersionedValue {
  return advance(value, value[origin](), "downgrade", version);
}

/** With `isBare`, the values are the latest content alone. */
export function versioningOf(history: History, isBare: boolean): VersioningOfHistory {
  const { latest, untagged, upgrade: upgrades } = history;
  const usual = constant({ ...settingsOf({}), network: history.network, history });
  // Immer's copy of a value has its prototype and its enumerable fields, and nothing else.
  const prototype = Object.create(VersionedValue.prototype, {
    [origin]: { value: usual },
    [Symbol.for("immer-draftable")]: { value: true },
  });
  // Values share the last origin, or millions would not fit in memory. It is held no longer than its context.
  const recent = new WeakMap<object, () => Origin>();
  const shared = (given: Origin) => {
    if (isSame(usual(), given)) return usual;
    const key = Object(given.context) === given.context ? (given.context as object) : history;
    if (!isSame((recent.get(key) ?? usual)(), given)) recent.set(key, constant(given));
    return recent.get(key) as () => Origin;
  };
  return {
    untagged,
    history,
    isOld: (value) => !isBare && upgrades.has(value.version),
    read(version, state, depth, readContent) {
      const { dialect, limits, context, upgrade, defaultNetwork } = state;
      const takesSteps = isBare ? version !== latest : upgrade && upgrades.has(version);
      // A step gets the values inside its argument as they were stored; they are upgraded after it.
      state.upgrade = !takesSteps && (upgrade || isBare);
      state.defaultNetwork ??= history.network;
      const content = readContent();
      const given = { history, dialect: dialect.name, network: state.network ?? state.defaultNetwork, limits, context };
      state.upgrade = upgrade;
      state.defaultNetwork = defaultNetwork;
      const value = isBare ? { version, content } : make(prototype, shared(given), version, content);
      if (takesSteps) {
        state.upgraded++;
        state.checkUpgradedKeys = checkUpgradedKeys;
        advance(value, given, "upgrade", latest, true, depth);
      }
      return isBare ? value.content : value;
    },
  };
}
