import type { Inspection } from "../../renderers/debug/inspect.js";
import type { Source } from "../../schema/annotate.js";
import type { Type } from "../../schema/type.js";
import type { SborError } from "../../src/error.js";
import type { Limits } from "../../src/limits.js";
import type { Network } from "../../src/scalars/network.js";
import { type InputName, inputNames, type ViewInputs } from "./inputs.js";
import { Presenter } from "./presenter.js";
import type { ViewSelection } from "./tree/entry.js";
import type { AddressLinker } from "./tree/links.js";
import { vuePropsOf } from "./vue-props.js";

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

const attributes = ["bytes", "json", "network", "expand", "search", "searchable", "aria-label"] as const;

/** Each property and the input that it sets. Vue's templates spell `linkFor` as `link-for`, and look for just that. */
const properties = /* @__PURE__ */ (() => [
  ...inputNames.map((name) => [name, name] as const),
  ["link-for", "linkFor"] as const,
  ["label-for", "labelFor"] as const,
])();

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
 * Gateway's Programmatic `json` alone. Changes made together are drawn once, in a microtask. When the
 * value changes, the selection, the focus and the open rows stay, and the rows that differ are marked.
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
  /** Programmatic JSON, as a value or as text; an API's `{ raw_hex, programmatic_json }`; or an item that holds one. */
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
  /** Gives a text to show in place of an address, such as a token's symbol, or nothing to show the address. */
  declare labelFor: ViewInputs["labelFor"];
  /** Marks the rows whose names or values hold this text, and goes to the first. The search box sets it too. */
  declare search: string | undefined;
  /** Shows a search box above the tree. */
  declare searchable: boolean | undefined;

  static {
    for (const [key, name] of properties) {
      Object.defineProperty(SborView.prototype, key, {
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
    const early = { ...(this.hasAttributes() && vuePropsOf(this)), ...this } as Record<string, unknown>;
    for (const [key, name] of properties.filter(([key]) => key in early)) {
      presenter.set(name, early[key]);
      // A property that was set before the element was defined hides the accessor.
      delete this[key as InputName];
      // The browser is about to report the markup's attribute, which is older than the property.
      if (this.hasAttribute(name)) presenter.outdated.add(name);
    }
  }

  /** Called by the browser. */
  attributeChangedCallback(name: (typeof attributes)[number], _old: string | null, value: string | null): void {
    if (name === "aria-label") presenterOf(this).relabel();
    else if (!presenterOf(this).outdated.delete(name)) presenterOf(this).set(name, value ?? undefined);
  }

  /** As on any element. Vue clears a number by setting it to 0 and then calling this, so that clears the input too. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    if ((name === "expand" || name === "network") && this[name] === 0) this[name] = undefined;
  }

  /** What the view shows: the result of `inspect`, or nothing while it has no input. */
  get inspection(): Inspection | undefined {
    return presenterOf(this).update().inspection;
  }

  /** The selected row, in the value as it is now. */
  get selection(): ViewSelection | null {
    return presenterOf(this).update().tree?.selection ?? null;
  }

  /** The first byte of each row that `search` finds, in order. Pass one to `select` to go there. */
  get searchResults(): readonly number[] {
    return presenterOf(this).update().found;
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
