import { expect, test } from "vitest";

test("the view can be imported and defined where there is no DOM", async () => {
  expect(globalThis.HTMLElement).toBeUndefined();
  const { defineSborView, SborView } = await import("../../../tools/view/index.js");
  expect(defineSborView()).toBeUndefined();
  expect(SborView.observedAttributes).toContain("json");
  await expect(import("../../../tools/view/register.js")).resolves.toBeDefined();
});
