import { dialectLabel } from "../../../renderers/debug/explain.js";
import type { InspectedNode, Inspection } from "../../../renderers/debug/inspect.js";
import { kindLabel } from "../../../renderers/debug/notation.js";
import type { Type } from "../../../schema/type.js";
import { toHex } from "../../../src/bytes/hex.js";
import { escapeInvisible } from "../../../src/error.js";
import { dialectWithPrefix } from "../../../src/kinds.js";
import { networkName } from "../../../src/scalars/network.js";
import { make } from "../../view/dom.js";
import type { SborView, ViewSelection } from "../../view/index.js";
import { copyAndNotify, counted, find, saveFile } from "../page.js";
import type { Analysis } from "../session/analysis.js";
import { isCompared } from "../session/comparison.js";
import { manifestProblems } from "../session/manifest-problems.js";
import { memoized } from "../session/memo.js";
import { blankState } from "../session/state.js";
import type { TextForm } from "../session/text-forms.js";
import { current, update } from "../store.js";
import { showChanges } from "./changes-pane.js";
import { HexPane } from "./hex-pane.js";
import { showOutline } from "./outline-pane.js";
import { showProblems } from "./problems.js";
import { runSearch } from "./search-pane.js";
import { Tabs } from "./tabs.js";
import { TextPane } from "./text-pane.js";
import { TransactionPane } from "./transaction-pane.js";

function describe(selection: ViewSelection | null): HTMLElement[] {
  if (!selection) return [make("span", {}, "Select a value or a byte to find it on the other side.")];
  const { node, start, end } = selection;
  return [
    make("code", {}, make("bdi", { dir: "ltr" }, escapeInvisible(node.path))),
    make("span", {}, `${kindLabel(node)} · ${counted(end - start, "byte")} at 0x${start.toString(16)}`),
  ];
}

const hasAddress = ({ kind, children }: InspectedNode): boolean =>
  ["Reference", "Own", "Address"].includes(kind) || children.some(hasAddress);

/** The list of networks may be out of sight, and an address of the wrong one looks as good as any. */
function showAssumedNetwork({ network, isNetworkFixed }: Analysis, root: InspectedNode | undefined): void {
  const isAssumed = network !== undefined && !isNetworkFixed && root && hasAddress(root);
  const note = find("#assumed-network");
  note.hidden = !isAssumed;
  note.textContent = isAssumed
    ? `The payload names no network. Its addresses are written for ${networkName(network)}.`
    : "";
}

const showPastedProblems = memoized((text: string | undefined, files: Analysis["files"]) => {
  const problems = text ? manifestProblems(text, files, undefined) : [];
  showProblems(find("#manifest-problems"), text ?? "", problems, find("#payload"), false);
});

/** The result: a response's outline, the value in its several forms, and its bytes. All share the tree's selection. */
export class Workspace {
  private readonly view = find<SborView>("#view");
  private readonly tabs = new Tabs(find("#tabs"), (tab) => update({ tab, subintent: undefined }));
  private readonly hex = new HexPane(find("#hex"), {
    select: (offset) => this.selectByte(offset),
    hover: (offset) => this.hover(this.view.highlight(offset)),
  });
  private readonly transaction = new TransactionPane({
    select: (offset) => this.selectByte(offset),
    edit(subintent) {
      update({ tab: "manifest", subintent });
      find("#editor").focus({ preventScroll: true });
    },
  });
  private readonly text = new TextPane();
  private readonly showSearch = runSearch((search) =>
    this.directing(() => Object.assign(this.view, { search }).searchResults),
  );
  /** The view is being told what to show, so the selections that it reports are not the user's. */
  private isDirecting = false;
  private shown = blankState;

  constructor() {
    this.view.addEventListener("sbor-select", ({ detail }) => this.isDirecting || update({ offset: detail?.start }));
    this.view.addEventListener("sbor-hover", ({ detail }) => this.hover(detail));
    find("#copy-hex").addEventListener("click", () => copyAndNotify(toHex(current().bytes), "Hex"));
    find("#save-bytes").addEventListener("click", () => saveFile("payload.sbor", current().bytes));
  }

  private directing<Result>(action: () => Result): Result {
    this.isDirecting = true;
    try {
      return action();
    } finally {
      this.isDirecting = false;
    }
  }

  private selectByte(offset: number): void {
    update({ offset: this.view.select(offset)?.start });
  }

  private hover(selection: ViewSelection | null): void {
    this.hex.hover(selection);
    find("#where").replaceChildren(...describe(selection ?? this.view.selection));
  }

  private readonly showValue = memoized(
    (bytes: Uint8Array | undefined, type: Type | undefined, network: number | undefined) => {
      const inspection: Inspection = Object.assign(this.view, { bytes, type, network }).inspection ?? {
        bytes: new Uint8Array(),
      };
      const size = counted(inspection.bytes.length, "byte");
      find("#size").textContent = inspection.dialect ? `${dialectLabel(inspection.dialect)} · ${size}` : size;
      showAssumedNetwork(current(), inspection.root);
      this.hex.show(inspection);
      return inspection;
    },
  );

  private readonly showSelection = memoized((_: Inspection, _start: number | undefined, _end: number | undefined) => {
    this.hex.select(this.view.selection);
    this.hover(null);
  });

  /** Gives the selected row. Through an edit the tree keeps it by its path, and its first byte may move. */
  private showTree({ state, value, type, network }: Analysis): ViewSelection | null {
    const { view, shown } = this;
    view.search = state.query;
    const inspection = this.showValue(value?.bytes, type, network);
    const isEdited = state.payload !== shown.payload && state.offset === shown.offset && state.offset !== undefined;
    const isElsewhere = view.selection?.start !== state.offset && !(isEdited && view.selection);
    // A tree that was hidden could not scroll to its selection.
    if (isElsewhere || state.tab !== shown.tab) view.select(state.offset ?? -1);
    this.shown = state;
    this.showSelection(inspection, view.selection?.start, view.selection?.end);
    return view.selection;
  }

  /** Only the pane in sight is drawn. */
  show(analysis: Analysis): void {
    const { state, value, refusal, transaction, bytes } = analysis;
    const { tabs } = this;
    showOutline(analysis);
    find("#value-error").hidden = value !== undefined;
    find("#value-error").textContent = value ? "" : escapeInvisible(refusal?.message ?? "");
    tabs.show(state.tab, {
      transaction: transaction !== undefined,
      manifest: dialectWithPrefix(bytes[0])?.name === "manifest",
      changes: isCompared(analysis),
    });
    // The Manifest tab shows them itself, below its editor.
    showPastedProblems(tabs.current === "manifest" ? undefined : analysis.found?.text, analysis.files);
    const offset = this.directing(() => this.showTree(analysis))?.start;
    if (transaction && tabs.current === "transaction") {
      this.transaction.show(transaction);
      this.transaction.mark(offset ?? -1);
    } else if (tabs.current === "changes") {
      showChanges(analysis);
    } else if (tabs.current !== "tree") {
      const subintent = transaction?.subintents[state.subintent ?? -1] && state.subintent;
      this.text.show(analysis, { name: tabs.current as TextForm["name"], subintent });
    }
    this.showSearch(analysis);
    update({ offset });
  }
}
