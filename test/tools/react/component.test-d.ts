import type { ComponentProps, ComponentRef, JSX } from "react";
import type { SborError } from "sbor-ts";
import type { SborView } from "sbor-ts/react";
import type { SborView as SborViewElement, ViewSelection } from "sbor-ts/view";
import { expectTypeOf, test } from "vitest";

test("the component's props and ref are typed", () => {
  const props: ComponentProps<typeof SborView> = {
    json: {},
    className: "card",
    linkFor: (address) => `/entity/${address.toLowerCase()}`,
    onSelect: (selection) => expectTypeOf(selection).toEqualTypeOf<ViewSelection | null>(),
    onError: (error) => expectTypeOf(error).toEqualTypeOf<SborError>(),
  };
  // @ts-expect-error: there is no such network.
  props.network = "moon";
  expectTypeOf<ComponentRef<typeof SborView>>().toEqualTypeOf<SborViewElement>();
});

test("so is the bare tag", () => {
  const attributes: JSX.IntrinsicElements["sbor-view"] = {
    bytes: "5c0701",
    theme: "dark",
    "onsbor-select": ({ detail }) => expectTypeOf(detail).toEqualTypeOf<ViewSelection | null>(),
  };
  // @ts-expect-error: a number is no payload.
  attributes.bytes = 7;
});
