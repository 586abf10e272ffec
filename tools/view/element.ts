import type { Inspection } from "../../renderers/debug/inspect.js";
import type { Source } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import type { SborError } from "../../src/error.js";
import type { Limits } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";
import { inputNames, Presenter } from "./presenter.js";
import type { ViewSelection } from "./tree/entry.js";
import type { AddressLinker } from "./tree/links.js";

/** The events of `<sbor-view>`. All of them bubble. */
export interface SborViewEventMap {
  /** A row was selected. `null` is for a row that is no value, such as "Show 50 more". */
  "sbor-select": CustomEvent<ViewSelection | null>;
  /** The pointer moved to another row, or with `null` off the values. */
  "sbor-hover": CustomEvent<ViewSelection | null>;
  /** The input has a fault, which the view also shows. It is told once, however often that input is set. */
  "sbor-error": CustomEvent<SborError>;
}

declare global {
  interface HTMLElementTagNameMap {
    "sbor-view": SborView;
  }
  interface HTMLElementEventMap extends SborViewEventMap {}
}

const attributes = ["bytes", "json", "network", "expand", "aria-label"] as const;

/**
 * The class has no private member, since that would make it one type in the ESM typings and another in
 * the CommonJS ones, and a program that loads both would have two meanings for the tag.
 */
const presenters = /* @__PURE__ */ new WeakMap<SborView, Presenter>();
const presenterOf = (view: SborView) => presenters.get(view) as Presenter;

/** A server has no `HTMLElement` to extend, and never makes a view. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/**
 * The `<sbor-view>` element: a payload as a collapsible tree. Give it `bytes` and a `type`, or the
 * Gateway's Programmatic `json` alone. Changes made together are drawn once, in a microtask. While the
 * payload stays the same, so do the selection, the focus and the open rows.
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
  /** The attributes that set the property of the same name, and the one that names the tree. */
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

  static {
    for (const name of inputNames) {
      Object.defineProperty(SborView.prototype, name, {
        get(this: SborView) {
          return presenters.get(this)?.inputs[name];
        },
        set(this: SborView, value: unknown) {
          presenterOf(this).set(name, value);
        },
      });
    }
  }

  constructor() {
    super();
    const presenter = new Presenter(this);
    presenters.set(this, presenter);
    // A property that was set before the element was defined hides the accessor.
    for (const name of inputNames.filter((name) => Object.hasOwn(this, name))) {
      presenter.set(name, this[name]);
      delete this[name];
      // The browser is about to report the markup's attribute, which is older than the property.
      if (this.hasAttribute(name)) presenter.outdated.add(name);
    }
  }

  /** Called by the browser. */
  attributeChangedCallback(name: (typeof attributes)[number], _old: string | null, value: string | null): void {
    if (name === "aria-label") presenterOf(this).relabel();
    else if (!presenterOf(this).outdated.delete(name)) presenterOf(this).set(name, value);
  }

  /** What the view shows: the result of `inspect`, or nothing while it has no input. */
  get inspection(): Inspection | undefined {
    return presenterOf(this).update().inspection;
  }

  /** Opens the tree down to the value that holds a byte, and selects its row. Any other offset selects none. */
  select(offset: number): ViewSelection | null {
    return presenterOf(this).update().tree?.select(offset) ?? null;
  }

  /** Tints the visible row that holds a byte, as the pointer would; `null` tints none. */
  highlight(offset: number | null): ViewSelection | null {
    return presenterOf(this).update().tree?.highlight(offset) ?? null;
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
