// The built inspector as a file on disk, and what tests do to it.

import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { buildInspector } from "../../../tools/inspector/build.js";

export const html = await buildInspector();

const folder = mkdtempSync(join(tmpdir(), "sbor-inspector-"));
writeFileSync(join(folder, "inspector.html"), html);
afterAll(() => rmSync(folder, { recursive: true }));
export const url = pathToFileURL(join(folder, "inspector.html")).href;

/** Bytes that do not compress. */
export const noise = (outputLength) => new Uint8Array(createHash("shake128", { outputLength }).digest());

export const drop = (page, selector, files) =>
  page.locator(selector).evaluate(
    (target, files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]),
  );

export const cells = async (page, selector) => (await page.locator(`#hex ${selector}`).allTextContents()).join("");

export const tab = (page, name) => page.getByRole("tab", { name }).click();

export async function textsOf(page, selector) {
  return (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}
