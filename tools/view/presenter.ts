// What stands behind one element: it reads the inputs, and changes only as much of the page as they require.

import { attempt } from "../../ledger/responses/attempt.js";
import { readNamedJson } from "../../ledger/responses/json/named-json.js";
import { type InspectedNode, type Inspection, inspect } from "../../renderers/debug/inspect.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import type { Source } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import { equalBytes } from "../../src/bytes/hex.js";
import { escapeInvisible, fail, SborError } from "../../src/error.js";
import { type Limits, resolveLimits } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";
import { make, span } from "./dom.js";
import { adoptStyles } from "./styles.js";
import type { AddressLinker } from "./tree/links.js";
import { Tree } from "./tree/tree.js";

/** What the view shows, and how. These are the properties of the element, and the props of the React component. */
export interface ViewInputs {
  /** The payload, as bytes, hex or a value tree. It is shown in place of `json` if both are set. */
  bytes?: Source | undefined;
  /** Programmatic JSON with its names, as a value or as text; or an API's `{ raw_hex, programmatic_json }`. */
  json?: unknown;
  /** Gives the names, and is checked. */
  type?: Type | undefined;
  /** Turns node ids into addresses. JSON brings its own. */
  network?: Network | undefined;
  /** The most levels to open at first; 0 is a single row. Default: as many as come to about 120 rows. */
  expand?: number | undefined;
  /** Makes addresses into links to the host's own pages. */
  linkFor?: AddressLinker | undefined;
  /** Changes to the default limits. */
  limits?: Limits | undefined;
}

export const inputNames = ["bytes", "json", "type", "network", "expand", "linkFor", "limits"] as const;
export type InputName = (typeof inputNames)[number];

const OBJECT_AS_ATTRIBUTE =
  "an object was written into an attribute, which holds only text; set the property, or in React use SborView from sbor-ts/react";

function read({ bytes, json, type, network, limits }: ViewInputs): Inspection | undefined {
  if (bytes == null && json == null) return undefined;
  const inspection = attempt(() => {
    if ((bytes ?? json) === "[object Object]") fail("INVALID_INPUT", OBJECT_AS_ATTRIBUTE);
    const value = bytes == null && typeof json === "string" ? parseJson(json, resolveLimits(limits)) : json;
    return inspect(bytes ?? readNamedJson(value, { network, limits }), { type, network, limits });
  });
  return inspection instanceof SborError ? { bytes: new Uint8Array(), error: inspection } : inspection;
}

/** Two readings of the same bytes can differ only in their names, their addresses and how far they got. */
function readAlike(a: InspectedNode | undefined, b: InspectedNode | undefined): boolean {
  if (!a || !b) return a === b;
  const isSame = a.typeName === b.typeName && a.fieldName === b.fieldName && a.variantName === b.variantName;
  return isSame && a.value === b.value && a.end === b.end && a.children.every((c, i) => readAlike(c, b.children[i]));
}

export class Presenter {
  readonly inputs: ViewInputs = {};
  /** The attributes whose next report is to be passed over. */
  readonly outdated = new Set<InputName>();
  inspection: Inspection | undefined;
  tree: Tree | undefined;
  private readonly host: HTMLElement;
  private readonly shadow: ShadowRoot;
  private readonly status = make("div", { class: "status", role: "status" });
  /** The `<style>` element, where one is needed. */
  private readonly styles: Element[];
  private changed = new Set<InputName>();
  /** The input, if it was text that gave no bytes. Two such texts are two faults, even if the messages agree. */
  private unreadText: string | undefined;

  constructor(host: HTMLElement) {
    this.host = host;
    this.shadow = host.attachShadow({ mode: "open" });
    this.styles = adoptStyles(this.shadow);
  }

  set(name: InputName, given: unknown): void {
    // Attributes, and frameworks that set properties from them, give numbers as text.
    const isNumber = (name === "network" || name === "expand") && typeof given === "string" && /^\d+$/.test(given);
    const value = isNumber ? Number(given) : (given ?? undefined);
    // The same object may hold new data.
    if (value === this.inputs[name] && typeof value !== "object") return;
    Object.assign(this.inputs, { [name]: value });
    this.changed.add(name);
    queueMicrotask(() => this.update());
  }

  /** Takes in the inputs that have been set since it was last called. */
  update(): this {
    const { changed, inputs, inspection: old } = this;
    if (changed.size === 0) return this;
    this.changed = new Set();
    const now = changed.size === 1 && changed.has("linkFor") ? old : read(inputs);
    const source = inputs.bytes ?? inputs.json;
    const unreadText = now?.bytes.length === 0 && typeof source === "string" ? source : undefined;
    const isSamePayload = old && now && equalBytes(old.bytes, now.bytes) && unreadText === this.unreadText;
    const isSameFault = isSamePayload && old.error?.message === now.error?.message;
    this.unreadText = unreadText;
    if (now === old || (isSameFault && !changed.has("expand") && readAlike(old.root, now.root))) {
      if (changed.has("linkFor")) this.tree?.relink(inputs.linkFor);
      return this;
    }
    this.inspection = now;
    this.draw(isSamePayload && !changed.has("expand") ? this.tree : undefined);
    if (now?.error && !isSameFault) this.emit("sbor-error", now.error);
    return this;
  }

  /** Names the tree as the host element is named. */
  relabel(): void {
    const label = this.host.getAttribute("aria-label") ?? this.inspection?.root?.typeName ?? "SBOR value";
    this.tree?.element.setAttribute("aria-label", label);
  }

  private emit(type: string, detail: unknown): void {
    this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  /** `earlier` is a tree of the same bytes, in which the reader has a place to keep. */
  private draw(earlier: Tree | undefined): void {
    const { shadow, status, inputs } = this;
    const { root, error } = this.inspection ?? {};
    const place = earlier?.place();
    this.tree =
      root &&
      new Tree(root, {
        levels: inputs.expand ?? Infinity,
        fault: error && escapeInvisible(error.reason),
        linkFor: inputs.linkFor,
        emit: (type, selection) => this.emit(type, selection),
        announce: (text) => status.replaceChildren(text),
      });
    this.relabel();
    status.replaceChildren();
    shadow.replaceChildren(...(this.tree ? [this.tree.element, status] : []), ...this.styles);
    if (place) this.tree?.returnTo(place);
    if (!error) return;
    const message = [span("code", error.code), " ", escapeInvisible(error.message)];
    shadow.prepend(make("div", { class: "fault", part: "fault", role: "alert" }, ...message));
    this.tree?.scrollTo(shadow.querySelector(".stop"));
  }
}
