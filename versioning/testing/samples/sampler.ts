// Makes a value tree for a codec, from the leaves up. Each part is proposed from its type, and then judged by its own
// codec, so that a `custom` or a `refine`, which cannot be looked into, is satisfied too.

import { type Definition, settled } from "../../../codecs/core/definition.js";
import { encodeTyped, readBack } from "../../../codecs/core/payload.js";
import type { Settings } from "../../../codecs/core/state.js";
import { type Outcome, outcomeOf } from "../../../codecs/outcome.js";
import { fromJson } from "../../../renderers/json/from-json.js";
import { usualKind } from "../../../renderers/json/plain.js";
import type { Fields, Type, Variant } from "../../../schema/type.js";
import { toHex } from "../../../src/bytes/hex.js";
import { writePayload } from "../../../src/encode.js";
import { fail, type PathStep, rooted, SborError, within } from "../../../src/error.js";
import { type DialectInfo, dialectNamed, type Kind, kindNamed } from "../../../src/kinds.js";
import type { Value } from "../../../src/value.js";
import { Dice } from "./dice.js";
import { depthAround, leastDepth, partsOf, variantsOf } from "./least-depths.js";
import { proposeLeaf, proposeLength } from "./leaves.js";
import { lengthsOf } from "./ranges.js";

/** How often a part is proposed before it counts as impossible. */
const MAX_TRIES = 1000;
/** Past this many parts, the rest of a sample is as small as it can be. */
const USUAL_PARTS = 2000;
/** This bounds the time that a huge or a very demanding type can take. */
const MAX_PARTS = 500_000;
/** A type that stands inside itself this often is as small as it can be. */
const USUAL_RECURSION = 3;

const kindsOfAny = ["Bool", "U8", "I32", "U64", "String", "Tuple"];

export function bytesOfTree(value: Value, { dialect, limits }: Settings): Uint8Array {
  return writePayload({ dialect, value }, limits);
}

/** The typed value that a tree stands for, if the codec both reads it and writes it. */
export function judge(definition: Definition, tree: Value, settings: Settings): Outcome<unknown> {
  return outcomeOf(() => {
    const value = readBack(definition, { ...settings, bytes: bytesOfTree(tree, settings) });
    encodeTyped(definition, value, settings);
    return value;
  });
}

/** In its methods, `room` is the depth that a value may have. */
class Sampler {
  private readonly dice: Dice;
  private readonly settings: Settings;
  private readonly dialect: DialectInfo;
  private readonly ancestors: Definition[] = [];
  private readonly handleCounts: Record<string, number> = {};
  /** The parts that the sample has so far, and those that were proposed for it. */
  private kept = 0;
  private proposed = 0;

  constructor(seed: number, settings: Settings) {
    this.dice = new Dice(seed);
    this.settings = settings;
    this.dialect = dialectNamed(settings.dialect);
  }

  make(definition: Definition, room: number, kind = this.kindFor(definition.type)): Value {
    const { ancestors, kept } = this;
    const isLean = kept > USUAL_PARTS || ancestors.filter((other) => other === definition).length >= USUAL_RECURSION;
    // One level to spare leaves the members of a set a way to differ.
    const depth = isLean ? Math.min(room, leastDepth(definition) + 1) : room;
    ancestors.push(definition);
    for (let tries = 1; ; tries++) {
      if (++this.proposed > MAX_PARTS) fail("LIMIT_EXCEEDED", `no sample was found among ${MAX_PARTS} parts`);
      this.kept = kept + 1;
      const tree = this.stated(definition) ?? this.propose(definition, depth, kind, isLean);
      const { error: cause } = judge(definition, tree, this.settings);
      if (!cause) {
        ancestors.pop();
        return tree;
      }
      if (tries === MAX_TRIES) {
        throw new SborError(cause.code, `no sample passed in ${tries} tries; the last gave: ${cause.reason}`, {
          cause,
        });
      }
    }
  }

  private kindFor(type: Type): Kind {
    return type.kind === "Any" ? kindNamed(this.dialect, this.dice.pick(kindsOfAny)) : usualKind(this.dialect, type);
  }

  /** Now and then, one of the codec's examples or its default. */
  private stated({ examples = [], default: usual }: Definition): Value | undefined {
    const values = usual ? [usual, ...examples] : examples;
    if (!values.length || !this.dice.oneIn(3)) return undefined;
    const { dialect } = this.settings;
    // An example may have no form in this dialect.
    return outcomeOf(() => fromJson(this.dice.pick(values)({ dialect }), { dialect }).value).value;
  }

  private propose(definition: Definition, room: number, kind: Kind, isLean: boolean): Value {
    const { type } = definition;
    switch (kind.family) {
      case "tuple":
        return { kind: "Tuple", fields: this.fields(type as Fields, partsOf(definition), room) };
      case "enum": {
        const { id, parts } = this.dice.pick(variantsOf(definition).filter(({ parts }) => depthAround(parts) <= room));
        const variant = (type.kind === "Enum" && type.variants.get(id)) as Variant;
        return { kind: "Enum", variantId: id, fields: this.fields(variant, parts, room, variant.name) };
      }
      case "array":
      case "map":
        return this.collection(definition, room, isLean);
      case "handle":
        this.handleCounts[kind.name] ??= 0;
        return { kind: kind.name, value: this.handleCounts[kind.name]++ } as Value;
      default:
        return { kind: kind.name, value: proposeLeaf(this.dice, definition, kind) } as Value;
    }
  }

  private child(steps: PathStep[], definition: Definition, room: number, kind?: Kind): Value {
    try {
      return this.make(definition, room - 1, kind);
    } catch (error) {
      throw within(error, ...steps);
    }
  }

  private fields({ fieldNames }: Fields, parts: Definition[], room: number, ...steps: PathStep[]): Value[] {
    return parts.map((part, i) => this.child([...steps, fieldNames?.[i] ?? `${i}`], part, room));
  }

  private collection(definition: Definition, room: number, isLean: boolean): Value {
    const parts = partsOf(definition);
    const lengths = lengthsOf(definition);
    const isShortest = isLean || depthAround(parts) > room;
    const length = proposeLength(this.dice, isShortest ? [lengths[0], lengths[0]] : lengths);
    const kinds = parts.map(({ type }) => (length ? this.kindFor(type) : usualKind(this.dialect, type)));
    const isMap = parts.length === 2;
    const isUnique = isMap || definition.style === "set";
    const keys = new Map<unknown, Value>();
    // There may be fewer different keys than were wanted, as in a set of Bools.
    for (let repeats = 0; keys.size < length && repeats < 20 * (keys.size + 1); ) {
      const { kept } = this;
      const key = this.child(isMap ? [keys.size, "key"] : [keys.size], parts[0], room, kinds[0]);
      const id = isUnique ? toHex(bytesOfTree(key, this.settings)) : keys.size;
      repeats = keys.has(id) ? repeats + 1 : 0;
      if (repeats) this.kept = kept;
      else keys.set(id, key);
    }
    const elements = [...keys.values()];
    if (!isMap) return { kind: "Array", elementKind: kinds[0].name, elements };
    const entries = elements.map((key, i) => ({ key, value: this.child([i, "value"], parts[1], room, kinds[1]) }));
    return { kind: "Map", keyKind: kinds[0].name, valueKind: kinds[1].name, entries };
  }
}

/** `depth` is above 1 for a value that will stand inside another. */
export function sampleTree(given: Definition, seed: number, settings: Settings, depth = 1): Value {
  const definition = settled(given);
  const maxDepth = settings.limits.maxDepth ?? dialectNamed(settings.dialect).maxDepth;
  const room = maxDepth - depth + 1;
  try {
    const least = leastDepth(definition);
    if (least === Infinity) fail("INVALID_DEFINITION", "there is no sample, because the type has no value that ends");
    if (least > room)
      fail("DEPTH_EXCEEDED", `every value is nested more than ${maxDepth} deep`, undefined, { name: "maxDepth" });
    return new Sampler(seed, settings).make(definition, room);
  } catch (error) {
    throw rooted(error, definition.type.name);
  }
}
