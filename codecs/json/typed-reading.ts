import { readScalar } from "../../renderers/json/read/read-leaf.js";
import { readRoot } from "../../renderers/json/read/read-root.js";
import { type Build, type Children, type FromJsonOptions, Reading } from "../../renderers/json/read/reading.js";
import type { EnumType, Type } from "../../schema/type.js";
import { Plan } from "../../schema/walk.js";
import { SMALL_WEIGHT } from "../../src/limits.js";
import type { ReadState } from "../core/state.js";
import { definitionFor } from "../kinds/from.js";
import type { ReadOptions } from "../options.js";
import { outcomeOf } from "../outcome.js";
import { checkVersion } from "../version.js";

/** Builds nothing, and looks no further than the first address that has a network. */
const skim: Build = (reading, content, shape, depth) => {
  if (reading.network !== undefined) return;
  if (shape.kind.family === "node" || shape.kind.family === "address") readScalar(reading, content, shape);
  else if (shape.kind.isContainer && !shape.header.isBytes) {
    reading.list(content as Children, shape, (content as Children).count * SMALL_WEIGHT, depth);
  }
};

const skimPlan = /* @__PURE__ */ new Plan(() => skim);

/** The state of one read of a typed value. */
export class TypedReading extends Reading implements ReadState {
  upgrade: boolean;
  readonly context: unknown;
  defaultNetwork: number | undefined = undefined;
  upgraded = 0;
  collisions = 0;
  /** Whether the JSON may leave out the tag of a version, so that its bytes do not fit the type as it stands. */
  mayBeUntagged = false;
  /** The whole JSON and its type, until they have been searched for a network. */
  unsearched: [json: unknown, type: Type] | undefined = undefined;

  constructor(options: FromJsonOptions & ReadOptions) {
    super(options);
    this.upgrade = options.upgrade === true;
    this.context = options.context;
  }

  /** A node id, or an upgrade step, may need the network before the first address that shows it has been read. */
  findNetwork(): number | undefined {
    const { unsearched } = this;
    if (this.network === undefined && unsearched) {
      const search = this.fork();
      // The read itself will come to any fault.
      outcomeOf(() => readRoot(search, ...unsearched, skimPlan));
      this.network = search.network;
      this.unsearched = undefined;
    }
    return this.network;
  }

  /** A typed value counts the same from JSON as from bytes. */
  override countsNodeIds(): boolean {
    return true;
  }

  override untaggedVersion(type: Type): number | undefined {
    const version = type.kind === "Enum" ? definitionFor(type).versioning?.untagged : undefined;
    if (!version || this.mode !== "programmatic") return undefined;
    this.mayBeUntagged = true;
    return version;
  }

  override unknownVariant(type: EnumType, found: string, id?: number): never {
    // JSON that goes by names has only `"V3"` to show for version 3.
    const version = id === undefined ? Number(/^"V(\d+)"$/.exec(found)?.[1]) : id + 1;
    if (version && definitionFor(type).versioning) checkVersion(type, version);
    return super.unknownVariant(type, found);
  }
}
