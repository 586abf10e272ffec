import { dialectLabel } from "../../../renderers/debug/explain.js";
import type { InspectedNode } from "../../../renderers/debug/inspect.js";
import { kindLabel } from "../../../renderers/debug/notation.js";
import { equalBytes, toHex } from "../../../src/bytes/hex.js";
import { escapeInvisible } from "../../../src/error.js";
import { dialectWithPrefix } from "../../../src/kinds.js";
import { networkName } from "../../../src/scalars/network.js";
import { make } from "../../view/dom.js";
import type { SborView, ViewSelection } from "../../view/index.js";
import { copyAndNotify, counted, find, saveFile } from "../page.js";
import { counterpartOf } from "../session/comparison.js";
import { type Match, search } from "../session/search.js";
import type { Session } from "../session/session.js";
import type { TextForm } from "../session/text-forms.js";
import { showChanges } from "./changes-pane.js";
import { HexPane } from "./hex-pane.js";
import { runOutline } from "./outline-pane.js";
import { SearchBox } from "./search-box.js";
import { Tabs } from "./tabs.js";
import { type Drafts, TextPane } from "./text-pane.js";
import { TransactionPane } from "./transaction-pane.js";

/** Where the user is in the workspace. */
export interface Position {
  readonly tab: string;
  readonly subintent: number | undefined;
  readonly drafts: Drafts;
  readonly query: string;
  /** The first byte of the selected row. */
  readonly offset: number | undefined;
}

export interface WorkspaceListener {
  /** Another value of the response is to be shown. */
  selectValue(index: number): void;
  /** An edit has given the session a new payload, which this input stands for. */
  edited(source: string): void;
  /** The position has changed. */
  moved(): void;
}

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
function showAssumedNetwork({ network, isNetworkFixed }: Session, root: InspectedNode | undefined): void {
  const isAssumed = network !== undefined && !isNetworkFixed && root && hasAddress(root);
  const note = find("#assumed-network");
  note.hidden = !isAssumed;
  note.textContent = isAssumed
    ? `The payload names no network. Its addresses are written for ${networkName(network)}.`
    : "";
}

/** The result: a response's outline, the value in its several forms, and its bytes. All share the tree's selection. */
export class Workspace {
  private readonly session: Session;
  private readonly listener: WorkspaceListener;
  private readonly view = find<SborView>("#view");
  private readonly tabs = new Tabs(find("#tabs"), (name) => this.openTab(name));
  private readonly hex = new HexPane(find("#hex"), {
    select: (offset) => this.selectByte(offset),
    hover: (offset) => this.hover(this.view.highlight(offset)),
  });
  private readonly transaction = new TransactionPane({
    select: (offset) => this.selectByte(offset),
    edit: (subintent) => {
      this.openTab("manifest", subintent);
      find("#editor").focus({ preventScroll: true });
    },
  });
  private readonly searchBox = new SearchBox({
    search: (query) => search(this.session, this.view.inspection?.root, query),
    go: (match) => this.goTo(match),
    scope: () => ({ count: this.session.found?.values.length ?? 0, index: this.session.valueIndex }),
  });
  private readonly text: TextPane;
  private readonly showOutline: () => void;
  private selected: ViewSelection | null = null;
  /** The tab that was asked for. While it does not apply, the tree stands in for it. */
  private wantedTab = "transaction";
  private subintent: number | undefined;
  /** The input that the drafts are edits of. */
  private source: Session["source"];

  constructor(session: Session, listener: WorkspaceListener) {
    this.session = session;
    this.listener = listener;
    this.showOutline = runOutline(session, (index) => {
      if (this.wantedTab === "tree") this.wantedTab = "transaction";
      listener.selectValue(index);
    });
    this.text = new TextPane(session, (source) => (source === undefined ? listener.moved() : listener.edited(source)));
    this.view.addEventListener("sbor-select", ({ detail }) => this.select(detail));
    this.view.addEventListener("sbor-hover", ({ detail }) => this.hover(detail));
    this.searchBox.input.addEventListener("input", listener.moved);
    find("#copy-hex").addEventListener("click", () => copyAndNotify(toHex(session.bytes), "Hex"));
    find("#save-bytes").addEventListener("click", () => saveFile("payload.sbor", session.bytes));
  }

  get position(): Position {
    const { wantedTab: tab, subintent, text, searchBox, selected } = this;
    return { tab, subintent, drafts: text.drafts, query: searchBox.input.value, offset: selected?.start };
  }

  returnTo({ tab, subintent, drafts, query, offset }: Position): void {
    this.text.drafts = { ...drafts };
    this.searchBox.input.value = query;
    this.searchBox.refresh();
    this.openTab(tab, subintent);
    if (offset !== undefined) this.selectByte(offset);
  }

  /** For a new input, which opens as a transaction if it is one. The choice of a text form is the user's, and stays. */
  startAfresh(): void {
    if (this.wantedTab === "tree" || this.wantedTab === "changes") this.wantedTab = "transaction";
    this.subintent = undefined;
  }

  private selectByte(offset: number): void {
    this.select(this.view.select(offset));
  }

  private select(selection: ViewSelection | null): void {
    this.selected = selection;
    this.hex.select(selection);
    this.transaction.mark(selection?.start ?? -1);
    find("#where").replaceChildren(...describe(selection));
    this.listener.moved();
  }

  private hover(selection: ViewSelection | null): void {
    this.hex.hover(selection);
    find("#where").replaceChildren(...describe(selection ?? this.selected));
  }

  private goTo({ index, offset }: Match): void {
    if (index !== this.session.valueIndex) this.listener.selectValue(index);
    this.selectByte(offset);
    if (this.tabs.current !== "tree") this.openTab("tree");
  }

  openTab(name: string, subintent?: number): void {
    this.wantedTab = name;
    this.subintent = subintent;
    this.showTab(false);
    // A tree that was hidden could not scroll to its selection.
    if (this.tabs.current === "tree" && this.selected) this.view.select(this.selected.start);
    this.listener.moved();
  }

  /** Only the pane in sight is drawn. */
  private showTab(keepsText: boolean): void {
    const { session, tabs } = this;
    const { transaction, bytes } = session;
    const counterpart = counterpartOf(session);
    tabs.show(this.wantedTab, {
      transaction: transaction !== undefined,
      manifest: dialectWithPrefix(bytes[0])?.name === "manifest",
      changes: counterpart !== undefined,
    });
    if (!transaction?.subintents[this.subintent ?? -1]) this.subintent = undefined;
    if (transaction && tabs.current === "transaction") {
      this.transaction.show(transaction);
      this.transaction.mark(this.selected?.start ?? -1);
    } else if (counterpart && tabs.current === "changes") {
      showChanges(session, counterpart, (offset) => this.selectByte(offset));
    }
    if (keepsText || find("#text-panel").hidden) return;
    this.text.show({ name: tabs.current as TextForm["name"], subintent: this.subintent });
  }

  /** `isEdit` leaves the text pane alone, which must not be rewritten under someone who is typing in it. */
  show(isEdit: boolean): void {
    const { session, view } = this;
    const { value, type, network, payloadError } = session;
    const earlier = view.inspection?.bytes;
    if (session.source !== this.source) this.text.drafts = {};
    this.source = session.source;
    this.showOutline();
    find("#value-error").hidden = value !== undefined;
    find("#value-error").textContent = value ? "" : escapeInvisible(payloadError?.message ?? "");
    Object.assign(view, { bytes: value?.bytes, type, network });
    const inspection = view.inspection ?? { bytes: session.bytes };
    const size = counted(inspection.bytes.length, "byte");
    find("#size").textContent = inspection.dialect ? `${dialectLabel(inspection.dialect)} · ${size}` : size;
    showAssumedNetwork(session, inspection.root);
    // The tree keeps its selection while the bytes are the same, and so must the other panes.
    const offset = earlier && equalBytes(earlier, inspection.bytes) ? this.selected?.start : undefined;
    this.selected = null;
    this.hex.show(inspection);
    this.showTab(isEdit);
    this.searchBox.refresh();
    if (offset === undefined) this.hover(null);
    else this.selectByte(offset);
  }
}
