// The values of a response as a reader looks for them: by what they are, and not by where the API put them.

import { textAt } from "../../../ledger/responses/json/json-path.js";
import type { ValueRole } from "../../../ledger/responses/json/surroundings.js";
import { inspect } from "../../../renderers/debug/inspect.js";
import { formatStep, SborError } from "../../../src/error.js";
import type { FoundValue, InputValue } from "../../input/find-values.js";
import { shortAddress } from "../../view/tree/links.js";
import { previewOf } from "../../view/tree/row.js";
import { readValue } from "./read-payload.js";

export interface OutlineSection {
  readonly title: string;
  /** The transaction on a page that it belongs to, such as `items[3]`; the entity whose metadata it is; or else empty. */
  readonly owner: string;
  /** Positions in the list of values. */
  readonly indices: number[];
}

/** In the order of the outline. */
const sectionTitles: Record<ValueRole, string> = {
  transaction: "Transaction",
  event: "Events",
  state: "State",
  key: "Entries",
  entry: "Entries",
  nft: "NFT data",
  metadata: "Metadata",
  output: "Output",
  schema: "Schemas",
  other: "Values",
};

const titleOrder = Object.values(sectionTitles);

function ownerOf({ steps = [], role, entity }: FoundValue): string {
  const isOfTransaction = role === "transaction" || steps.includes("receipt");
  if (isOfTransaction) return typeof steps[1] === "number" ? steps[0] + formatStep(steps[1]) : "";
  return role === "metadata" && entity ? shortAddress(entity) : "";
}

export function outlineOf(values: readonly FoundValue[]): OutlineSection[] {
  const owners = new Map<string, OutlineSection[]>();
  values.forEach((value, index) => {
    const [owner, title] = [ownerOf(value), sectionTitles[value.role ?? "other"]];
    const sections = owners.get(owner) ?? [];
    owners.set(owner, sections);
    const section = sections.find((section) => section.title === title);
    if (section) section.indices.push(index);
    else sections.push({ title, owner, indices: [index] });
  });
  const rankOf = ({ title }: OutlineSection) => titleOrder.indexOf(title);
  return [...owners.values()].flatMap((sections) => sections.sort((a, b) => rankOf(a) - rankOf(b)));
}

/** The value to open a response on: its transaction, or else the first value with a name, as a key has none. */
export function firstOfInterest(values: readonly FoundValue[], outline: readonly OutlineSection[]): number {
  const order = outline.flatMap(({ indices }) => indices).slice(0, 200);
  const isNamed = (value: InputValue | SborError) => !(value instanceof SborError) && value.type?.name !== undefined;
  if (order.length < 2 || values[order[0]].role === "transaction") return order[0] ?? 0;
  return order.find((index) => values[index].role !== "key" && isNamed(readValue(values[index]))) ?? order[0];
}

/** A receipt gives updated state twice. */
export const sideOf = ({ surroundings }: FoundValue) => surroundings?.side;

/** The same state on the other side of the update. */
export function otherSideOf(values: readonly FoundValue[], index: number): FoundValue | undefined {
  const value = values[index];
  const side = sideOf(value);
  if (!side) return undefined;
  const [from, to] = side === "before" ? [".previous_value", ".new_value"] : [".new_value", ".previous_value"];
  const path = value.path.replace(from, to);
  // Each side has a key and a value at most, and the two stand together.
  return values.slice(Math.max(0, index - 3), index + 4).find((other) => other.path === path);
}

/** The longest prefixes would push the checksum, which tells addresses apart, out of the column. */
const captionAddress = (address: string) => shortAddress(address).replace(/^internal_(?=.{24})/, "…");

/** Two short lines that tell a value from its neighbours. The second is in the parts that `isolated` takes. */
export function captionOf(found: FoundValue): [title: string, ...detail: string[]] {
  const { role, event, entity, blueprint, place, path } = found;
  if (event) return [event.name, captionAddress(event.emitter)];
  const beside = (key: string) => textAt(place?.parent?.value, key);
  const value = readValue(found);
  const { root, error } = value instanceof SborError ? { root: undefined, error: value } : inspect(value.bytes, value);
  const preview = root && !error ? previewOf(root) : ["cannot be read"];
  const whose = entity ? [captionAddress(entity)] : preview;
  switch (role) {
    case "transaction":
      return [
        root?.variantName ?? "Transaction",
        beside("intent_hash")?.replace(/(?<=1.{6}).{40,}(?=.{6})/, "…") ?? "",
      ];
    case "state":
      return [blueprint ?? root?.typeName ?? "State", ...whose];
    case "key":
      return ["Key", ...preview];
    case "entry":
      // Outside a receipt, all entries are of one store.
      return [root?.typeName ?? "Entry", ...(found.steps?.includes("receipt") ? whose : preview)];
    case "nft":
      return [beside("non_fungible_id") ?? root?.typeName ?? "NFT", ...preview];
    case "metadata":
      return [
        `${beside("key") ?? "Metadata"}${found.steps?.includes("explicit_metadata") ? " (explicit)" : ""}`,
        ...preview,
      ];
    case "output":
      return [typeof place?.step === "number" ? `Instruction ${place.step + 1}` : "Output", ...preview];
    default:
      // It is their ends that tell paths apart.
      return [path.length > 30 ? `…${path.slice(-28)}` : path, ...preview];
  }
}
