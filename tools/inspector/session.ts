import { toText } from "../../renderers/debug/to-text.js";
import { fromJsonString } from "../../renderers/json/from-json-string.js";
import { fromNamedJson } from "../../renderers/json/from-named-json.js";
import type { Mode } from "../../renderers/json/json-types.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import { toJsonString } from "../../renderers/json/to-json-string.js";
import type { Type } from "../../schema/type.js";
import { toHex } from "../../src/bytes/hex.js";
import { encode } from "../../src/encode.js";
import { SborError } from "../../src/error.js";
import { dialectWithPrefix } from "../../src/kinds.js";
import type { Limits } from "../../src/limits.js";
import { networkId } from "../../src/scalars/network.js";
import { attempt } from "../input/attempt.js";
import { type Found, type FoundValue, findValues, type InputValue } from "../input/find-values.js";
import type { RawInput } from "../input/read-input.js";
import { loadTypeFile, type TypeFile } from "../input/type-file.js";
import { namedSource } from "./named-source.js";
import { likeliestChoice, noType, type TypeChoice, typeChoices } from "./type-choices.js";

export type TextForm = Mode | "text";

function split<Result>(outcome: Result | SborError | undefined): [Result | undefined, SborError | undefined] {
  return outcome instanceof SborError ? [undefined, outcome] : [outcome, undefined];
}

/** A receipt starts with dozens of keys and type ids. A value with a name is the likelier one to be wanted. */
function firstNamed(values: readonly FoundValue[]): number {
  const isNamed = (found: FoundValue) => split(attempt(() => found.read()))[0]?.type?.name !== undefined;
  return values.length < 2 ? 0 : Math.max(0, values.slice(0, 200).findIndex(isNamed));
}

/** What the user has given the page, and what follows from it. It knows nothing of the DOM. */
export class Session {
  found: Found | undefined;
  valueIndex = 0;
  value: InputValue | undefined;
  payloadError: SborError | undefined;
  file: TypeFile | undefined;
  schemaError: SborError | undefined;
  choices = typeChoices(undefined, undefined);
  /** The id of the type that the user picked, if any. */
  picked: string | undefined;
  /** Always in sight on the page, so starting on mainnet is no hidden guess. */
  network: number | undefined = 1;

  get choice(): TypeChoice {
    return [noType, ...this.choices].find(({ id }) => id === this.picked) ?? likeliestChoice(this.choices, this.file);
  }

  get type(): Type | undefined {
    const { choice } = this;
    return choice === noType ? undefined : choice.type;
  }

  /** An edit keeps the type that was in use, so that a slip shows as a fault and not as another type. */
  setPayload(source: RawInput | undefined, isNew: boolean): void {
    if (isNew) this.picked = undefined;
    else if (this.type) this.picked = this.choice.id;
    [this.found, this.payloadError] = split(source === undefined ? source : attempt(() => findValues(source)));
    const values = this.found?.values ?? [];
    this.readValue(isNew || this.valueIndex >= values.length ? firstNamed(values) : this.valueIndex);
  }

  selectValue(index: number): void {
    this.picked = undefined;
    this.readValue(index);
  }

  private readValue(index: number): void {
    const found = this.found?.values[index];
    this.valueIndex = index;
    this.value = undefined;
    if (found) [this.value, this.payloadError] = split(attempt(() => found.read()));
    this.network = networkId(this.value?.network) ?? this.network;
    this.choices = typeChoices(this.value, this.file);
  }

  setSchema(source: RawInput | undefined): void {
    this.picked = undefined;
    [this.file, this.schemaError] = split(source === undefined ? source : attempt(() => loadTypeFile(source)));
    this.choices = typeChoices(this.value, this.file);
  }

  private get bytes(): Uint8Array {
    return this.value?.bytes ?? new Uint8Array();
  }

  render(form: TextForm, limits?: Limits): string | SborError {
    const options = { type: this.type, network: this.network, limits };
    return attempt(() =>
      form === "text"
        ? toText(this.bytes, { ...options, width: 70 })
        : toJsonString(this.bytes, { ...options, mode: form, indent: 2 }),
    );
  }

  /** Makes edited JSON the payload, and gives the input that stands for it; or refuses, and changes nothing. */
  edit(text: string, mode: Mode): string | SborError {
    const { type, network, choice } = this;
    const dialect = dialectWithPrefix(this.bytes[0])?.name;
    const lasting = choice.origin === "input" ? this.choices.findLast((other) => other.type === type) : choice;
    const source = attempt(() => {
      if (lasting?.origin !== "input") return toHex(encode(fromJsonString(text, { mode, type, dialect, network })));
      // Hex would lose names that came with the input. They know only the variants that were there,
      // so Programmatic text, which can bring new ones, is not held to them.
      const payload =
        mode === "programmatic"
          ? fromNamedJson(parseJson(text), { dialect, network })
          : { ...fromJsonString(text, { mode, type, dialect, network }), type };
      return namedSource(encode(payload), { type: payload.type, network, indent: 2 });
    });
    if (typeof source === "string") {
      if (type) this.picked = lasting?.id;
      this.setPayload(source, false);
    } else if (lasting?.origin === "input" && ["TYPE_MISMATCH", "UNDETERMINED"].includes(source.code)) {
      return new SborError(source.code, `${source.message}. With no schema, make this edit in the Programmatic tab.`);
    }
    return source;
  }
}
