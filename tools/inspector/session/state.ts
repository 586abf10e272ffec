// All that the user has given the page or done in it, as one plain value. The page is drawn from it and from nothing
// else, so the history, a reload and a link bring back whatever it holds.

import type { RawInput } from "../../input/read-input.js";
import type { Refusal } from "./refusal.js";

/** What a box holds. The name is a file's. */
export interface BoxContent {
  readonly source: RawInput;
  readonly name?: string | undefined;
}

/** The text in an editor, where the user has changed it. */
export interface EditorDraft {
  readonly text: string;
  /** Why the text gives no bytes. Without one, the payload is what the text says. */
  readonly refusal?: Refusal | undefined;
  /** What the edit has replaced, if the text has given bytes at any point. */
  readonly replaced?: Pick<InspectorState, "payload" | "valueIndex" | "picked"> | undefined;
}

export interface InspectorState {
  readonly payload?: BoxContent | undefined;
  /** The schema in the box, and those listed above it. */
  readonly schema?: BoxContent | undefined;
  readonly schemas: readonly BoxContent[];
  readonly second?: BoxContent | undefined;
  /** The changes lead from the second payload to the first, as in a link to what a transaction wrote. */
  readonly isSecondEarlier?: boolean | undefined;
  /** The title of the sample in use. Its schema and second payload leave with its payload; the user's own stay. */
  readonly sample?: string | undefined;
  /** Why the link that the page was opened with gave nothing. */
  readonly linkFault?: string | undefined;

  /** The value in sight, by its position in a response. Default: the first of interest. */
  readonly valueIndex?: number | undefined;
  /** The id of the type that the user picked. */
  readonly picked?: string | undefined;
  /** For a payload that names no network. */
  readonly network: number | undefined;
  /** Every form of every value may have one. */
  readonly drafts: Readonly<Record<string, EditorDraft | undefined>>;

  /** The tab that was asked for. While it does not apply, the tree stands in for it. */
  readonly tab: string;
  /** Whose manifest the Manifest tab shows, if not the root intent's. */
  readonly subintent?: number | undefined;
  readonly query: string;
  /** The first byte of the selected row. */
  readonly offset?: number | undefined;
  /** The position of the selected change in its list. */
  readonly changeIndex?: number | undefined;
}

/** The page says so wherever the network is only assumed, so starting on mainnet is no hidden guess. */
export const blankState: InspectorState = { schemas: [], network: 1, drafts: {}, tab: "transaction", query: "" };

export const schemasIn = ({ schemas, schema }: InspectorState) => (schema ? [...schemas, schema] : schemas);

export const inputsIn = (state: InspectorState) =>
  [state.payload, state.second, ...schemasIn(state)].filter((content) => content !== undefined);
