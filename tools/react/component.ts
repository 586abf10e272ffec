import {
  type ClassAttributes,
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type HTMLAttributes,
  type RefAttributes,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from "react";
import type { SborError } from "../../src/error.js";
import { defineSborView, type SborView as SborViewElement, type SborViewEventMap } from "../view/element.js";
import { inputNames, type ViewInputs } from "../view/inputs.js";
import type { ViewSelection } from "../view/tree/entry.js";

/** The props of {@link SborView}. Those of any HTML element, such as `className` and `style`, are passed on. */
export interface SborViewProps
  extends ViewInputs,
    Omit<HTMLAttributes<SborViewElement>, "children" | "dangerouslySetInnerHTML" | "onSelect" | "onError"> {
  /** Default: as the system is. */
  theme?: "light" | "dark" | undefined;
  /** A row was selected. `null` is for a row that is no value, such as "Show 50 more". */
  onSelect?: ((selection: ViewSelection | null) => void) | undefined;
  /** The pointer moved to another row, or with `null` off the values. */
  onHover?: ((selection: ViewSelection | null) => void) | undefined;
  /** The input has a fault, which the view also shows. It is called once for each fault, not at each render. */
  onError?: ((error: SborError) => void) | undefined;
}

/** What the bare `<sbor-view>` tag takes in JSX. A server renders only its text and numbers, so use {@link SborView} there. */
export type SborViewAttributes = ViewInputs &
  HTMLAttributes<SborViewElement> &
  ClassAttributes<SborViewElement> & { class?: string | undefined; theme?: "light" | "dark" | undefined } & {
    [Name in keyof SborViewEventMap as `on${Name}`]?: ((event: SborViewEventMap[Name]) => void) | undefined;
  };

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "sbor-view": SborViewAttributes;
    }
  }
}

/** React 18 warns of a layout effect on a server, where no effect runs anyway. */
const useBeforePaint = typeof document === "undefined" ? useEffect : useLayoutEffect;

/**
 * A payload as a collapsible tree: the `<sbor-view>` element, which this registers when it first mounts. A server
 * renders an empty element, and the tree appears on hydration. No prop needs to be memoized. The `ref` is the element.
 *
 * @example
 * ```tsx
 * <SborView json={nft.data} linkFor={(address) => `/entity/${address}`} onSelect={setSelection} />
 * ```
 */
export const SborView: ForwardRefExoticComponent<SborViewProps & RefAttributes<SborViewElement>> =
  /* @__PURE__ */ forwardRef(function SborView(props, outerRef) {
    const { onSelect, onHover, onError, className, hidden, ...others } = props;
    const ref = useRef<SborViewElement>(null);
    const given = useRef<ViewInputs>({});

    // React sets no property when it hydrates, and React 18 never does, so the inputs go round it.
    useBeforePaint(() => {
      defineSborView();
      const view = ref.current as SborViewElement;
      // Only a prop that has changed is set, so that a render does not undo what was typed in the search box.
      for (const name of inputNames)
        if (given.current[name] !== props[name]) Object.assign(view, { [name]: props[name] });
      given.current = props;
      const listeners = Object.entries({ select: onSelect, hover: onHover, error: onError }).map(
        ([name, handle]) => [`sbor-${name}`, (event: Event) => handle?.((event as CustomEvent).detail)] as const,
      );
      for (const listener of listeners) view.addEventListener(...listener);
      return () => {
        for (const listener of listeners) view.removeEventListener(...listener);
      };
    });
    useImperativeHandle(outerRef, () => ref.current as SborViewElement, []);

    for (const name of inputNames) delete others[name];
    // On a custom element, React 18 writes `className` and `hidden="false"` just as they are.
    return createElement("sbor-view", { ...others, class: className, hidden: hidden || undefined, ref });
  });
