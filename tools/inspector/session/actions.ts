// What each action of the user's changes in the state.

import { equalBytes } from "../../../src/bytes/hex.js";
import type { Sample } from "../samples.js";
import { type Analysis, analysisOf } from "./analysis.js";
import { stateFrom } from "./link.js";
import { type BoxContent, type InspectorState, schemasIn } from "./state.js";

export type StateChanges = Partial<InspectorState>;

const unselected = { offset: undefined, changeIndex: undefined, subintent: undefined };

/** A new input opens as a transaction if it is one. The choice of a text form is the user's, and stays. */
const tabForNewInput = ({ tab }: InspectorState) => (tab === "tree" || tab === "changes" ? "transaction" : tab);

export function openSample({ state }: Analysis, sample: Sample): StateChanges {
  const opened = stateFrom(sample).state;
  const tab = opened.second ? "changes" : tabForNewInput(state);
  return { ...opened, tab, valueIndex: undefined, linkFault: undefined, sample: sample.title };
}

/** `isNew` tells a replacement from typing in what was there. */
export function setPayload(analysis: Analysis, payload: BoxContent | undefined, isNew: boolean): StateChanges {
  const { state, valueIndex, type, choice, network } = analysis;
  const changes = { payload, network, drafts: {}, linkFault: undefined };
  // Typing keeps the type that was in use, so that a slip shows as a fault and not as another type.
  if (!isNew) return { ...changes, valueIndex, picked: type ? choice.id : state.picked };
  const replacement = {
    ...changes,
    ...unselected,
    ...(state.sample && { sample: undefined, schema: undefined, second: undefined }),
    valueIndex: undefined,
    picked: undefined,
    tab: tabForNewInput(state),
  };
  // A network that we have no id for is, at any rate, not the one that was in use.
  const isUnknown = analysisOf({ ...state, ...replacement }).value?.unknownNetwork !== undefined;
  return isUnknown ? { ...replacement, network: undefined } : replacement;
}

export function setSecond(second: BoxContent | undefined, isNew: boolean): StateChanges {
  const changes = { second, isSecondEarlier: undefined, sample: undefined, changeIndex: undefined };
  return isNew && second ? { ...changes, tab: "changes" } : changes;
}

export function setSchemas(
  { valueIndex }: Analysis,
  schemas: readonly BoxContent[],
  schema?: BoxContent,
): StateChanges {
  return { schemas, schema, valueIndex, picked: undefined, sample: undefined };
}

const isSame = ({ source: a }: BoxContent, { source: b }: BoxContent) =>
  typeof a === "string" || typeof b === "string" ? a === b : equalBytes(a, b);

/** Moves the schema in the box to the list, and puts a file or nothing in its place. No schema is held twice. */
export function addSchema(analysis: Analysis, file?: BoxContent): StateChanges {
  const all = schemasIn(analysis.state);
  const others = all.filter(
    (schema, i) => !(file && isSame(schema, file)) && all.findIndex((other) => isSame(schema, other)) === i,
  );
  return setSchemas(analysis, others, file);
}

export function showValue({ valueIndex: shown }: Analysis, valueIndex: number): StateChanges {
  return valueIndex === shown ? {} : { ...unselected, valueIndex, picked: undefined };
}
