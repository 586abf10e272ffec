// One walk serves every mode and every result. A mode (`ReadValue`) finds a value's shape and content in the JSON;
// the shape's `Build`, which comes from the plan of the result that is asked for, makes the value from that content.

import { checkFieldCount, checkRule, unknownVariant } from "../../../schema/match.js";
import type { EnumType, Type } from "../../../schema/type.js";
import { fieldSlot, type Shape, type Slot, stepsTo } from "../../../schema/walk.js";
import { utf8Length } from "../../../src/bytes/text.js";
import { fail, type PathStep, SborError, within } from "../../../src/error.js";
import { type Dialect, type DialectInfo, dialectNamed, type Kind } from "../../../src/kinds.js";
import { checkDepth, exceeded, type LimitOptions, type ResolvedLimits, resolveLimits } from "../../../src/limits.js";
import { type Network, type NetworkScope, networkId } from "../../../src/scalars/network.js";
import type { Mode } from "../json-types.js";
import { modeNamed } from "../write/form.js";

/** Options of `fromJson` and `fromJsonString`. */
export interface FromJsonOptions extends LimitOptions {
  /** Default: `"programmatic"`. */
  mode?: Mode | undefined;
  /** Checks the value, and supplies the kinds that the mode leaves out. */
  type?: Type | undefined;
  /** Default: `"scrypto"`. */
  dialect?: Dialect | undefined;
  /** Refuses an address of any other network. Without it, the addresses must agree with each other. */
  network?: Network | undefined;
}

/** `memberKind` is the kind that the value's array or map has declared. */
export type ReadValue = (
  reading: Reading,
  json: unknown,
  slot: Slot<Build>,
  memberKind: Kind | undefined,
  depth: number,
) => unknown;

/** The content of a leaf is its JSON, and that of a container is its `Children` or else its bytes as hex. */
export type Build = (reading: Reading, content: unknown, shape: Shape<Build>, depth: number) => unknown;

/** A container's children, where they stand in the JSON. Those of a map are its keys and values in turn. */
export interface Children {
  readonly count: number;
  readonly at: (index: number) => unknown;
  readonly read: ReadValue;
  /** The key under which they all stand, if there is one. */
  readonly key: string | undefined;
  /** The key of one of them, where they are not in a list. */
  readonly step: ((index: number) => string | undefined) | undefined;
}

const sizeLength = (size: number) => Math.ceil((32 - Math.clz32(size | 1)) / 7);

const definedSteps = (steps: unknown[]) => steps.filter((step) => step !== undefined) as PathStep[];

/** The state of one call. */
export class Reading implements NetworkScope {
  readonly mode: Mode;
  readonly dialect: DialectInfo;
  readonly limits: ResolvedLimits;
  network: number | undefined;
  readonly unknownKeys: unknown;
  /** What the payload would take besides the bytes of its strings and byte arrays. The prefix is the first. */
  framing = 1;
  /** The refusals so far. Each container adds its step to their paths as the walk comes back through it. */
  readonly faults: unknown[] = [];
  maxFaults = 1;
  /** Whether paths lead through the JSON's own keys, and not through the payload. */
  pointsIntoJson: boolean;
  private valuesHeld = 0;
  private bytesHeld = 0;
  private readonly texts: string[] = [];

  constructor(options: FromJsonOptions & { unknownKeys?: unknown }) {
    this.mode = modeNamed(options.mode);
    this.pointsIntoJson = this.mode === "plain";
    this.unknownKeys = options.unknownKeys;
    this.dialect = dialectNamed(options.dialect ?? "scrypto");
    this.limits = resolveLimits(options.limits);
    this.network = networkId(options.network);
  }

  /** A reading with counts of its own, for a second look at some of the JSON. */
  fork(limits = this.limits): Reading {
    return new (this.constructor as typeof Reading)({ ...this, dialect: this.dialect.name, limits: limits as object });
  }

  build(content: unknown, shape: Shape<Build>, depth: number): unknown {
    this.framing += shape.header.isMember ? 0 : 1;
    return shape.form(this, content, shape, depth);
  }

  /** The version as which a type reads content that stands in it with no tag. Only typed values have versions. */
  untaggedVersion(_type: Type): number | undefined {
    return undefined;
  }

  unknownVariant(type: EnumType, found: string, _id?: number): never {
    return unknownVariant(type, found);
  }

  /** The node ids that fit one payload also fit the heap, so only those beyond count as the byte arrays that they are. */
  countsNodeIds(): boolean {
    return this.framing > this.limits.maxPayloadBytes;
  }

  weigh(weight: number): void {
    this.valuesHeld += weight;
    if (this.valuesHeld > this.limits.maxValues) exceeded("maxValues", this.limits);
  }

  holdBytes(count: number): void {
    this.bytesHeld += count;
    if (this.bytesHeld > this.limits.maxPayloadBytes) exceeded("maxPayloadBytes", this.limits);
  }

  /** Measuring a string in UTF-8 costs more than the rest of its read, so for now each character counts as one byte. */
  holdText(json: unknown): string {
    const text = json as string & { isWellFormed?(): boolean };
    if (typeof json !== "string" || !text.isWellFormed?.()) utf8Length(json);
    this.holdBytes(text.length);
    this.texts.push(text);
    return text;
  }

  /** Ends the count of bytes. A character takes three at most, and a size four, so most reads need not measure. */
  settleBytes(isFramed: boolean): void {
    if (this.bytesHeld * 3 + this.texts.length * 4 + this.framing <= this.limits.maxPayloadBytes) return;
    for (const text of this.texts) {
      const length = utf8Length(text);
      this.bytesHeld += length - text.length;
      this.framing += sizeLength(length);
    }
    this.holdBytes(isFramed ? this.framing : 0);
  }

  /** Checks a container's number of children, and counts `weight` values. Either ends the walk of a cyclic object. */
  enter({ header, kind, hasRule }: Shape<Build>, count: number, weight: number, depth: number): void {
    const size = kind.family === "map" ? count / 2 : count;
    if (header.declared) checkFieldCount(header.declared, size);
    if (hasRule) checkRule(header.type, kind, size);
    checkDepth(depth, size, this.limits.maxDepth ?? this.dialect.maxDepth);
    this.weigh(weight);
    this.framing += sizeLength(size) + (kind.family === "enum" ? 1 : header.memberKinds.length);
  }

  /** Keeps what was thrown. A container that has kept its children's faults throws the list itself. */
  keep(error: unknown): void {
    if (error === this.faults) return;
    if (!(error instanceof SborError)) throw error;
    this.faults.push(error);
    if (error.code === "LIMIT_EXCEEDED") this.maxFaults = this.faults.length;
  }

  /** Keeps a fault that need not end the read of its value. Steps that are `undefined` are left out. */
  note(error: SborError, ...steps: unknown[]): void {
    if (this.faults.push(within(error, ...definedSteps(steps))) >= this.maxFaults) throw this.faults;
  }

  /** Reads the children of a container that has been entered, once each and in order, and hands them to `take`. */
  each(
    children: Children,
    shape: Shape<Build>,
    depth: number,
    take: (value: unknown, index: number, json: unknown) => void,
  ): void {
    const { count, at, read } = children;
    const { faults } = this;
    const { memberKinds } = shape.header;
    const width = memberKinds.length;
    const before = faults.length;
    for (let i = 0; i < count; i++) {
      const json = at(i);
      const side = width ? i & (width - 1) : i;
      let placed = faults.length;
      try {
        if (json === undefined && this.pointsIntoJson) fail("TYPE_MISMATCH", "the value is missing");
        take(read(this, json, fieldSlot(shape, side), width ? memberKinds[side] : undefined, depth + 1), i, json);
      } catch (error) {
        this.keep(error);
      }
      for (; placed < faults.length; placed++) {
        const inList = width === 2 ? stepsTo(shape.header, i) : [i];
        const inJson = definedSteps([children.key, ...(children.step ? [children.step(i)] : inList)]);
        faults[placed] = within(faults[placed], ...(this.pointsIntoJson ? inJson : stepsTo(shape.header, i)));
      }
      if (placed >= this.maxFaults) break;
    }
    if (faults.length > before) throw faults;
  }

  list(children: Children, shape: Shape<Build>, weight: number, depth: number): unknown[] {
    this.enter(shape, children.count, weight, depth);
    const list = new Array<unknown>(children.count);
    this.each(children, shape, depth, (value, i) => {
      list[i] = value;
    });
    return list;
  }
}
