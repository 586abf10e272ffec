// biome-ignore-all lint/correctness/noNodejsModules: this runs at build time, and is no part of the page.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { bundleForBrowser } from "../view/bundle.js";

const beside = (name: string) => new URL(name, import.meta.url);

const hashSource = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The inspector as one HTML file. Its policy lets it run its own script and style, and load or send nothing. */
export async function buildInspector(): Promise<string> {
  const [html, script, style] = await Promise.all([
    readFile(beside("page.html"), "utf8"),
    bundleForBrowser(beside("main.ts")),
    bundleForBrowser(beside("styles/page.css")),
  ]);
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(style)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join("; ");
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  return html.replace(/<!-- (policy|style|script) -->/g, (_, name) => parts[name]);
}
