// The page's one state. Every action of the user's is an `update`, which decides whether it is a step in the history,
// and has the page drawn.

import { outcomeOf } from "../../codecs/outcome.js";
import { escapeInvisible } from "../../src/error.js";
import { keep, recall, startHistoryStep } from "./history.js";
import { notify } from "./page.js";
import type { StateChanges } from "./session/actions.js";
import { type Analysis, analysisOf } from "./session/analysis.js";
import { sceneIn, stateFrom } from "./session/link.js";
import { blankState, type InspectorState, inputsIn } from "./session/state.js";

let analysis = analysisOf(blankState);
let draw: (analysis: Analysis) => void;
/** The fragment of the link to the page's inputs, for as long as they are the same. */
let fragment = "";
let lastGesture: string | undefined;

export const current = () => analysis;

function show(state: InspectorState): void {
  analysis = analysisOf(state);
  keep(state, fragment);
  draw(analysis);
}

const hasDrafts = ({ drafts }: InspectorState) => Object.keys(drafts).length > 0;

/** An edit that has given bytes ends when the user turns to something else, which its text is not that of. */
function withoutFinishedEdits(state: InspectorState): InspectorState {
  return { ...state, drafts: Object.fromEntries(Object.entries(state.drafts).filter(([, draft]) => draft?.refusal)) };
}

/**
 * Changes the state. A change that loses an input or touches an edit is a step in the history. A `gesture` names a run
 * of changes that are one step together, such as the keys typed in one box, and `isNew` starts another run.
 */
export function update(
  changes: StateChanges,
  gesture?: "payload" | "second" | "schema" | "edit" | "sample",
  isNew = false,
): void {
  const { state: before, found } = analysis;
  const after = { ...before, ...changes };
  const differs = (...names: (keyof InspectorState)[]) => names.some((name) => after[name] !== before[name]);
  if (!differs(...(Object.keys(changes) as (keyof InspectorState)[]))) return;

  const lost = inputsIn(before).filter((input) => !inputsIn(after).includes(input));
  const isEdit = differs("drafts") && (hasDrafts(before) || hasDrafts(after));
  if ((lost.length > 0 || isEdit) && (isNew || !gesture || gesture !== lastGesture)) startHistoryStep();
  // One key can replace a file or a whole response, which the user may not expect.
  if (lost.some(({ name }) => isNew || name || (gesture === "edit" && !found?.isSingle))) {
    notify("That replaced your input. Go back to undo.");
  }

  const isOtherValue = differs("payload", "schema", "schemas", "second", "drafts", "valueIndex", "picked", "network");
  const hasMovedOn = isOtherValue || differs("tab", "subintent");
  if (isOtherValue) fragment = "";
  if (hasMovedOn) lastGesture = gesture;
  show(hasMovedOn && gesture !== "edit" ? withoutFinishedEdits(after) : after);
}

/** Puts a link to the page's inputs in the address bar. */
export function showLink(link: string): void {
  fragment = link;
  keep(analysis.state, fragment);
}

function stateOfLink(): InspectorState {
  const { value: scene, error } = outcomeOf(() => sceneIn(fragment));
  if (error) return { ...blankState, linkFault: error.message };
  if (!scene) return analysis.state;
  const { state, warnings } = stateFrom(scene);
  if (warnings.length > 0) notify(escapeInvisible(`In the link: ${warnings.join("; ")}`));
  return state;
}

/** Shows what this entry of the history holds: the state that was left in it, or else its link. */
function followHistory(): void {
  fragment = location.hash;
  lastGesture = undefined;
  show(recall() ?? stateOfLink());
}

export function start(drawPage: (analysis: Analysis) => void): void {
  draw = drawPage;
  addEventListener("popstate", followHistory);
  followHistory();
}
