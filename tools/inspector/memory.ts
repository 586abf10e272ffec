// The work on the page, kept in the tab's history entry. That outlasts a reload, and is this tab's alone. Storage
// would be shared with other pages of the same origin, and on some browsers with every file on the disk.

import type { Given } from "./inputs/source-field.js";
import { notify } from "./page.js";
import type { Position } from "./panes/workspace.js";

export interface Work {
  readonly payload: Given | undefined;
  readonly schemas: readonly Given[];
  readonly second: Given | undefined;
  readonly valueIndex: number;
  readonly picked: string | undefined;
  readonly network: number | undefined;
  /** The title of the sample that the schema came with. */
  readonly sample: string | undefined;
  readonly position: Position;
}

/** Firefox holds 16 MiB in an entry, and a character may take two bytes. */
const MOST_KEPT = 7_000_000;
/** Each write copies all the work. Past this size, that is too slow to do at each press of an arrow key. */
const MOST_COPIED_FREELY = 200_000;
/** Browsers ignore or refuse more than about 100 changes to the history in ten seconds. */
const BURST = 40;
const BURST_MILLISECONDS = 10_000;
const PAUSE_MILLISECONDS = 300;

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

/** `fragment` is that of a link to this very work, or else empty. */
export function keep(work: Work, fragment: string): void {
  const inputs = [work.payload, work.second, ...work.schemas];
  const size = inputs.reduce((sum, given) => sum + (given?.source.length ?? 0), 0);
  if (size > MOST_KEPT && lastSize <= MOST_KEPT) notify("This is too large to keep through a reload.");
  const canWait = recent >= BURST || (size > MOST_COPIED_FREELY && size === lastSize);
  lastSize = size;
  const write = () => {
    cancelPending();
    history.replaceState(size > MOST_KEPT ? null : { work }, "", urlWith(fragment));
    recent++;
    setTimeout(() => recent--, BURST_MILLISECONDS);
  };
  clearTimeout(timer);
  pending = write;
  if (canWait && fragment === location.hash) timer = setTimeout(write, PAUSE_MILLISECONDS);
  else write();
}

/** Leaves the work that was last kept one step back in the history. Tells whether there was any. */
export function setAside(): boolean {
  pending?.();
  if (!history.state) return false;
  history.pushState(null, "", urlWith(""));
  return true;
}

export function recall(): Work | undefined {
  // What was still to be written belongs to the entry that has just been left.
  cancelPending();
  return history.state?.work;
}
