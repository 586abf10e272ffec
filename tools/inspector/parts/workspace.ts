import { dialectLabel } from "../../../renderers/debug/explain.js";
import { kindLabel } from "../../../renderers/debug/notation.js";
import { toHex } from "../../../src/bytes/hex.js";
import { escapeInvisible } from "../../../src/error.js";
import { make } from "../../view/dom.js";
import type { SborView, ViewSelection } from "../../view/index.js";
import type { Session } from "../session.js";
import { HexPane } from "./hex-pane.js";
import { copyAndNotify, counted, find, saveFile } from "./page.js";

const position = (offset: number) => `0x${offset.toString(16)}`;

function describe(selection: ViewSelection | null): HTMLElement[] {
  if (!selection) return [make("span", {}, "Select a value or a byte to find it on the other side.")];
  const { node, start, end } = selection;
  return [
    make("code", {}, escapeInvisible(node.path)),
    make("span", {}, `${kindLabel(node)} · ${counted(end - start, "byte")} at ${position(start)}`),
  ];
}

/** Ties the tree and the bytes to each other, and gives the function that shows the session in both. */
export function runWorkspace(session: Session): () => void {
  const view = find<SborView>("#view");
  let selected: ViewSelection | null = null;
  const select = (selection: ViewSelection | null) => {
    selected = selection;
    hex.select(selection);
    find("#where").replaceChildren(...describe(selection));
  };
  const hover = (selection: ViewSelection | null) => {
    hex.hover(selection);
    find("#where").replaceChildren(...describe(selection ?? selected));
  };
  const hex = new HexPane(find("#hex"), {
    select: (offset) => select(view.select(offset)),
    hover: (offset) => hover(view.highlight(offset)),
  });
  view.addEventListener("sbor-select", ({ detail }) => select(detail));
  view.addEventListener("sbor-hover", ({ detail }) => hover(detail));

  const bytes = () => session.value?.bytes ?? new Uint8Array();
  find("#copy-hex").addEventListener("click", () => copyAndNotify(toHex(bytes()), "Hex"));
  find("#save-bytes").addEventListener("click", () => saveFile("payload.sbor", bytes()));

  return () => {
    Object.assign(view, { bytes: session.value?.bytes, type: session.type, network: session.network });
    const inspection = view.inspection ?? { bytes: bytes() };
    const size = counted(inspection.bytes.length, "byte");
    find("#size").textContent = inspection.dialect ? `${dialectLabel(inspection.dialect)} · ${size}` : size;
    hex.show(inspection);
    selected = null;
    hover(null);
  };
}
