import { type Inspection, inspect } from "../../renderers/debug/inspect.js";
import { parseJson } from "../../renderers/json/parse-json.js";
import type { Source } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import { escapeInvisible, SborError } from "../../src/error.js";
import { type Limits, resolveLimits } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";
import { attempt } from "../input/attempt.js";
import { readNamedJson } from "../input/named-json.js";
import { make, span } from "./dom.js";
import type { ViewSelection } from "./entry.js";
import { styleSheet } from "./styles.js";
import { Tree } from "./tree.js";
import type { AddressLinker } from "./value.js";

/** The events of `<sbor-view>`. All of them bubble. */
export interface SborViewEventMap {
  /** A row was selected. `null` is for a row that is no value, such as "Show 50 more". */
  "sbor-select": CustomEvent<ViewSelection | null>;
  /** The pointer moved to another row, or with `null` off the values. */
  "sbor-hover": CustomEvent<ViewSelection | null>;
  /** The input has a fault, which the view also shows. */
  "sbor-error": CustomEvent<SborError>;
}

declare global {
  interface HTMLElementTagNameMap {
    "sbor-view": SborView;
  }
  interface HTMLElementEventMap extends SborViewEventMap {}
}

const attributes = ["bytes", "json", "network", "expand"] as const;
const inputNames = [...attributes, "type", "linkFor", "limits"] as const;

type Inputs = Pick<SborView, (typeof inputNames)[number]>;

function read({ bytes, json, type, network, limits }: Inputs): Inspection | undefined {
  if (bytes == null && json == null) return undefined;
  const inspection = attempt(() => {
    const value = bytes == null && typeof json === "string" ? parseJson(json, resolveLimits(limits)) : json;
    return inspect(bytes ?? readNamedJson(value, { network, limits }), { type, network, limits });
  });
  return inspection instanceof SborError ? { bytes: new Uint8Array(), error: inspection } : inspection;
}

/** A server has no `HTMLElement` to extend, and never makes a view. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/**
 * The `<sbor-view>` element: a payload as a collapsible tree. Give it `bytes` and a `type`, or the
 * Gateway's Programmatic `json` alone. Changes made together are drawn once, in a microtask.
 *
 * @example
 * ```ts
 * defineSborView();
 * const view = document.createElement("sbor-view");
 * view.json = nft.data.programmatic_json;
 * view.linkFor = (address) => `/entity/${address}`;
 * document.body.append(view);
 * ```
 */
export class SborView extends Base {
  /** The attributes that set the property of the same name. */
  static readonly observedAttributes: readonly string[] = attributes;

  /** The payload, as bytes, hex or a value tree. It is shown in place of `json` if both are set. */
  declare bytes: Source | undefined;
  /** Programmatic JSON with its names, as a value or as text; or an API's `{ raw_hex, programmatic_json }`. */
  declare json: unknown;
  /** Gives the names, and is checked. */
  declare type: Type | undefined;
  /** Turns node ids into addresses. JSON brings its own. */
  declare network: Network | undefined;
  /** The most levels to open at first; 0 is a single row. Default: as many as come to about 120 rows. */
  declare expand: number | undefined;
  /** Makes addresses into links to the host's own pages. */
  declare linkFor: AddressLinker | undefined;
  /** Changes to the default limits. */
  declare limits: Limits | undefined;

  readonly #inputs: Partial<Record<keyof Inputs, unknown>> = {};
  readonly #shadow = this.attachShadow({ mode: "open" });
  #inspection: Inspection | undefined;
  #tree: Tree | undefined;
  #isStale = false;

  static {
    for (const name of inputNames) {
      Object.defineProperty(SborView.prototype, name, {
        get(this: SborView) {
          return this.#inputs[name];
        },
        set(this: SborView, value: unknown) {
          this.#set(name, value);
        },
      });
    }
  }

  constructor() {
    super();
    this.#shadow.adoptedStyleSheets = [styleSheet()];
    // A property that was set before the element was defined hides the accessor.
    for (const name of inputNames.filter((name) => Object.hasOwn(this, name))) {
      this.#set(name, this[name]);
      delete this[name];
    }
  }

  /** Called by the browser. */
  attributeChangedCallback(name: (typeof attributes)[number], _old: string | null, value: string | null): void {
    this.#set(name, value);
  }

  /** What the view shows: the result of `inspect`, or nothing while it has no input. */
  get inspection(): Inspection | undefined {
    this.#draw();
    return this.#inspection;
  }

  /** Opens the tree down to the value that holds a byte, and selects its row. Any other offset selects none. */
  select(offset: number): ViewSelection | null {
    this.#draw();
    return this.#tree?.select(offset) ?? null;
  }

  /** Tints the visible row that holds a byte, as the pointer would; `null` tints none. */
  highlight(offset: number | null): ViewSelection | null {
    this.#draw();
    return this.#tree?.highlight(offset) ?? null;
  }

  #set(name: keyof Inputs, given: unknown): void {
    // Attributes, and frameworks that set properties from them, give numbers as text.
    const isNumber = (name === "network" || name === "expand") && typeof given === "string" && /^\d+$/.test(given);
    const value = isNumber ? Number(given) : (given ?? undefined);
    // The same object may hold new data.
    if (value === this.#inputs[name] && typeof value !== "object") return;
    this.#inputs[name] = value;
    this.#isStale = true;
    queueMicrotask(() => this.#draw());
  }

  #emit(type: keyof SborViewEventMap, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #draw(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    this.#inspection = read(this);
    const { root, error } = this.#inspection ?? {};
    const status = make("div", { class: "status", role: "status" });
    this.#tree =
      root &&
      new Tree(root, {
        label: this.getAttribute("aria-label") ?? root.typeName ?? "SBOR value",
        levels: this.expand ?? Infinity,
        fault: error && escapeInvisible(error.reason),
        linkFor: this.linkFor,
        emit: (type, selection) => this.#emit(type, selection),
        announce: (text) => status.replaceChildren(text),
      });
    this.#shadow.replaceChildren(...(this.#tree ? [this.#tree.element, status] : []));
    if (!error) return;
    const message = [span("code", error.code), " ", escapeInvisible(error.message)];
    this.#shadow.prepend(make("div", { class: "fault", part: "fault", role: "alert" }, ...message));
    this.#tree?.scrollTo(this.#shadow.querySelector(".stop"));
    this.#emit("sbor-error", error);
  }
}

/**
 * Registers the element, as `<sbor-view>` unless another name is given. It does nothing on a server,
 * or if the name is already registered.
 */
export function defineSborView(name = "sbor-view"): void {
  if (typeof customElements === "undefined" || customElements.get(name)) return;
  // A class can have only one name.
  customElements.define(name, name === "sbor-view" ? SborView : class extends SborView {});
}
