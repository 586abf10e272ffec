// What follows from the state. Each costly step is done again only when something that it reads has changed.

import { outcomeOf } from "../../../codecs/outcome.js";
import { peekTransaction } from "../../../ledger/transactions/index.js";
import type { Type } from "../../../schema/type.js";
import { SborError } from "../../../src/error.js";
import type { InputValue } from "../../input/find-values.js";
import { noType, type TypeChoice } from "../../input/type-choices.js";
import { loadTypeFiles, type TypeFile } from "../../input/type-file.js";
import { choicesFor, guessType } from "./choose-type.js";
import { manifestProblems, withRefused } from "./manifest-problems.js";
import { memoized } from "./memo.js";
import { firstOfInterest, type OutlineSection, outlineOf } from "./outline.js";
import { type PayloadValues, readPayload, readValue } from "./read-payload.js";
import { type Refusal, refusalOfInput } from "./refusal.js";
import { type BoxContent, type InspectorState, schemasIn } from "./state.js";
import { type KnownTransaction, transactionIn } from "./transaction.js";

export interface Analysis {
  readonly state: InspectorState;
  readonly files: readonly TypeFile[];
  readonly found: PayloadValues | undefined;
  readonly outline: readonly OutlineSection[];
  readonly valueIndex: number;
  readonly value: InputValue | undefined;
  /** The value's, or else none. */
  readonly bytes: Uint8Array;
  /** Why there is no value, if something was given. */
  readonly refusal: Refusal | undefined;
  /** What the value is as a transaction, if it is one that has a header and is whole. */
  readonly transaction: KnownTransaction | undefined;
  readonly choices: readonly TypeChoice[];
  readonly choice: TypeChoice;
  readonly type: Type | undefined;
  readonly network: number | undefined;
  /** A header, a response or an address says where the value is from, so the network is not the user's to choose. */
  readonly isNetworkFixed: boolean;
  /** The payload to compare with, or why it is none. */
  readonly second: { readonly found?: PayloadValues; readonly refusal?: Refusal };
}

const loaded = new WeakMap<BoxContent, TypeFile[] | Refusal>();

export function typeFilesIn(content: BoxContent): TypeFile[] | Refusal {
  const { value: files, error } = outcomeOf(() => loaded.get(content) ?? loadTypeFiles(content.source));
  const outcome = error ? refusalOfInput(content.source, error) : files;
  loaded.set(content, outcome);
  return outcome;
}

const filesOf = memoized(
  (...schemas: BoxContent[]) => schemas.map(typeFilesIn).filter(Array.isArray).flat() as TypeFile[],
);

/** A response is read again when the schemas change, because its values name their types by the schemas' hashes. */
function readBox(content: BoxContent | undefined, files: readonly TypeFile[]): Analysis["second"] {
  if (!content) return {};
  const { value: found, error } = outcomeOf(() => readPayload(content.source, files));
  if (!error) return { found };
  const refusal = refusalOfInput(content.source, error);
  // Only the parser of manifests gives a line, and it stops at the first problem.
  const problems = error.line && refusal.text ? manifestProblems(refusal.text, files, undefined) : [];
  return { refusal: { ...refusal, problems: withRefused(problems, refusal.problems) } };
}

const secondOf = memoized(readBox);

const payloadOf = memoized((content: BoxContent | undefined, files: readonly TypeFile[]) => {
  const { found, refusal } = readBox(content, files);
  const outline = outlineOf(found?.values ?? []);
  return { found, refusal, outline, firstIndex: firstOfInterest(found?.values ?? [], outline) };
});

const shownValueOf = memoized((found: PayloadValues | undefined, index: number, files: readonly TypeFile[]) => {
  const shown = found?.values[index];
  const read = shown && readValue(shown);
  const value = read instanceof SborError ? undefined : read;
  const bytes = value?.bytes ?? new Uint8Array();
  const headerNetwork = outcomeOf(() => peekTransaction(bytes)).value?.network;
  const choices = choicesFor(value, files, found?.isSingle ?? true);
  return {
    value,
    bytes,
    choices,
    guess: found && value ? guessType(choices, value, found.isSingle ? undefined : shown, files) : noType,
    valueRefusal: read instanceof SborError ? { message: read.message } : undefined,
    transaction: headerNetwork === undefined ? undefined : transactionIn(bytes, shown, files),
    statedNetwork: headerNetwork ?? value?.network,
  };
});

export function analysisOf(state: InspectorState): Analysis {
  const files = filesOf(...schemasIn(state));
  const { found, refusal, outline, firstIndex } = payloadOf(state.payload, files);
  const valueIndex = found?.values[state.valueIndex ?? -1] ? (state.valueIndex as number) : firstIndex;
  const { guess, valueRefusal, statedNetwork, ...ofValue } = shownValueOf(found, valueIndex, files);
  const choice = [noType, ...ofValue.choices].find(({ id }) => id === state.picked) ?? guess;
  return {
    ...ofValue,
    state,
    files,
    found,
    outline,
    valueIndex,
    refusal: state.linkFault ? { message: state.linkFault } : (refusal ?? valueRefusal),
    choice,
    type: choice === noType ? undefined : choice.type,
    network: statedNetwork ?? state.network,
    isNetworkFixed: statedNetwork !== undefined,
    second: secondOf(state.second, files),
  };
}
