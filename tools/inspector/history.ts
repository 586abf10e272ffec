// The state, kept in the tab's history entry. That outlasts a reload, and is this tab's alone. Storage would be shared
// with other pages of the same origin, and on some browsers with every file on the disk.

import { notify } from "./page.js";
import { blankState, type InspectorState, inputsIn } from "./session/state.js";

/** Firefox holds 16 MiB in an entry, and a character may take two bytes. */
const MAX_KEPT_SIZE = 7_000_000;
/** Each write copies all the state. Past this size, that is too slow to do at each press of an arrow key. */
const MAX_SIZE_WRITTEN_AT_ONCE = 200_000;
/** Browsers ignore or refuse more than about 100 changes to the history in ten seconds. */
const BURST = 40;
const BURST_MILLISECONDS = 10_000;
const PAUSE_MILLISECONDS = 300;
/** Browsers keep no more entries for a tab. */
const MAX_HISTORY_ENTRIES = 50;

/** The state of each entry since the page was loaded, so that going back also finds one that was too large to write. */
const visited = new Map<number, InspectorState>();
let entry = Math.random();
let recent = 0;
let lastSize = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The write that the timer is waiting to do. */
let pending: (() => void) | undefined;

function cancelPending(): void {
  clearTimeout(timer);
  pending = undefined;
}

const urlWith = (fragment: string) => location.href.split("#")[0] + fragment;

function sizeOf(state: InspectorState): number {
  const drafts = Object.values(state.drafts).flatMap((draft) => [draft?.text, draft?.replaced?.payload?.source]);
  return [...inputsIn(state).map(({ source }) => source), ...drafts].reduce(
    (sum, part) => sum + (part?.length ?? 0),
    0,
  );
}

/** `fragment` is that of a link to the same inputs, or else empty. */
export function keep(state: InspectorState, fragment: string): void {
  visited.set(entry, state);
  if (visited.size > MAX_HISTORY_ENTRIES) visited.delete([...visited.keys()][0]);
  const size = sizeOf(state);
  if (size > MAX_KEPT_SIZE && lastSize <= MAX_KEPT_SIZE) notify("This is too large to keep through a reload.");
  const canWait = recent >= BURST || (size > MAX_SIZE_WRITTEN_AT_ONCE && size === lastSize);
  lastSize = size;
  const write = () => {
    cancelPending();
    history.replaceState({ entry, work: size > MAX_KEPT_SIZE ? undefined : state }, "", urlWith(fragment));
    recent++;
    setTimeout(() => recent--, BURST_MILLISECONDS);
  };
  clearTimeout(timer);
  pending = write;
  if (canWait && fragment === location.hash) timer = setTimeout(write, PAUSE_MILLISECONDS);
  else write();
}

/** Leaves the state that was last kept one step back in the history. */
export function startHistoryStep(): void {
  pending?.();
  entry = Math.random();
  history.pushState({ entry }, "", urlWith(""));
}

/** The state of the entry that the tab is now on, unless that is a new one. */
export function recall(): InspectorState | undefined {
  // What was still to be written belongs to the entry that has just been left.
  cancelPending();
  entry = history.state?.entry ?? Math.random();
  const work = history.state?.work;
  return visited.get(entry) ?? (work && { ...blankState, ...work });
}
