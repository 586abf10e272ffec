import { instructionsType } from "../../../ledger/manifest/instructions.js";
import { attempt } from "../../../ledger/responses/attempt.js";
import { peekTransaction, transactionType } from "../../../ledger/transactions/index.js";
import type { Type } from "../../../schema/type.js";
import { SborError } from "../../../src/error.js";
import type { FoundValue, InputValue } from "../../input/find-values.js";
import type { RawInput } from "../../input/read-input.js";
import { likeliestChoice, likelyChoices, noType, type TypeChoice, typeChoices } from "../../input/type-choices.js";
import type { TypeFile } from "../../input/type-file.js";
import { outlineOf, type Section } from "./outline.js";
import { type Reading, readPayload, readValue } from "./read-payload.js";
import { type KnownTransaction, transactionIn } from "./transaction.js";

function split<Result>(outcome: Result | SborError | undefined): [Result | undefined, SborError | undefined] {
  return outcome instanceof SborError ? [undefined, outcome] : [outcome, undefined];
}

/** The types that bytes are known to have without a schema or any JSON, and what the list calls them. */
export const ownTypes = new Map<Type | undefined, string>([
  [transactionType, "Transaction"],
  [instructionsType, "Instructions"],
]);

/** The value to open a response on: its transaction, or else the first value with a name, as a key has none. */
function firstOfInterest(values: readonly FoundValue[], outline: readonly Section[]): number {
  const order = outline.flatMap(({ indices }) => indices).slice(0, 200);
  const isNamed = (index: number) => split(readValue(values[index]))[0]?.type?.name !== undefined;
  if (order.length < 2 || values[order[0]].role === "transaction") return order[0] ?? 0;
  return order.find((index) => values[index].role !== "key" && isNamed(index)) ?? order[0];
}

/** What the user has given the page, and what follows from it. It knows nothing of the DOM. */
export class Session {
  files: readonly TypeFile[] = [];
  found: Reading | undefined;
  outline: readonly Section[] = [];
  valueIndex = 0;
  value: InputValue | undefined;
  payloadError: SborError | undefined;
  /** What the value is as a transaction, if it is one that has a header and is whole. */
  transaction: KnownTransaction | undefined;
  /** The payload to compare with, or why it is none. */
  second: Reading | SborError | undefined;
  choices = typeChoices(undefined, undefined);
  /** The id of the type that the user picked, if any. */
  picked: string | undefined;
  /** A header, a response or an address says where the value is from, so the network is not the user's to choose. */
  isNetworkFixed = false;
  source: RawInput | undefined;
  /** The page says so wherever this is only assumed, so starting on mainnet is no hidden guess. */
  private networkId: number | undefined = 1;

  get network(): number | undefined {
    return this.networkId;
  }

  set network(id: number | undefined) {
    if (!this.isNetworkFixed) this.networkId = id;
  }

  get bytes(): Uint8Array {
    return this.value?.bytes ?? new Uint8Array();
  }

  get choice(): TypeChoice {
    const { choices, value, found, files } = this;
    const picked = [noType, ...choices].find(({ id }) => id === this.picked);
    const own = choices.find(({ type }) => type === value?.type);
    if (picked) return picked;
    if (own && (own.origin === "schema" || ownTypes.has(own.type))) return own;
    if (!found || found.isSingle) return likeliestChoice(choices, files);
    // That some type fits is no reason to apply it where the response names another, or to the output of any call.
    const isOpenToGuess = !value?.missingSchema && found.values[this.valueIndex].role !== "output";
    return (isOpenToGuess ? likelyChoices(choices)[0] : own) ?? noType;
  }

  get type(): Type | undefined {
    const { choice } = this;
    return choice === noType ? undefined : choice.type;
  }

  /** An edit keeps the type that was in use, so that a slip shows as a fault and not as another type. */
  setPayload(source: RawInput | undefined, isNew: boolean): void {
    if (isNew) this.picked = undefined;
    else if (this.type) this.picked = this.choice.id;
    this.source = source;
    this.readSource(isNew);
  }

  /** A response is read again, because its values name their types by the schemas' hashes. */
  setSchemas(files: readonly TypeFile[]): void {
    const { network } = this;
    this.picked = undefined;
    this.files = files;
    this.readSource(false);
    this.network = network;
  }

  setSecond(source: RawInput | undefined): void {
    this.second = source === undefined ? source : attempt(() => readPayload(source, []));
  }

  selectValue(index: number): void {
    const { network } = this;
    this.picked = undefined;
    this.readValue(index);
    if (this.value?.unknownNetwork !== undefined) this.network = network;
  }

  private readSource(isNew: boolean): void {
    const { source, files } = this;
    [this.found, this.payloadError] = split(source === undefined ? source : attempt(() => readPayload(source, files)));
    const values = this.found?.values ?? [];
    this.outline = outlineOf(values);
    this.readValue(isNew || this.valueIndex >= values.length ? firstOfInterest(values, this.outline) : this.valueIndex);
  }

  private readValue(index: number): void {
    const found = this.found?.values[index];
    this.valueIndex = index;
    this.value = undefined;
    if (found) [this.value, this.payloadError] = split(readValue(found));
    const { value, bytes } = this;
    const headerNetwork = split(attempt(() => peekTransaction(bytes)))[0]?.network;
    this.transaction = headerNetwork === undefined ? undefined : transactionIn(bytes, found, this.files);
    const stated = headerNetwork ?? value?.network;
    this.isNetworkFixed = stated !== undefined;
    // A network that we have no id for is, at any rate, not the one that was in use.
    this.networkId = stated ?? (value?.unknownNetwork === undefined ? this.networkId : undefined);

    const choices = typeChoices(value, this.files);
    const isInSchema = choices.some(({ type, origin }) => origin === "schema" && type === value?.type);
    this.choices = choices.flatMap((choice) => {
      if (choice.origin !== "input") return choice.type === value?.type ? { ...choice, fits: true } : choice;
      // In a response, the names may be the JSON's, a schema's or the ledger's own.
      const label = ownTypes.get(choice.type) ?? (this.found?.isSingle ? undefined : choice.type.name);
      return isInSchema ? [] : { ...choice, label: label ?? choice.label };
    });
  }
}
