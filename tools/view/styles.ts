import { make } from "./dom.js";

// The view's own width comes from `:host::before`, which asks for 36em but gives way to a narrow column.
// Each level is indented by a share of the room that is left, so that the deepest row still has some.
const css = `
:host {
  --text: var(--sbor-text, light-dark(#1b2230, #e2e7f0));
  --muted: var(--sbor-muted, light-dark(#586275, #95a0b4));
  --line: var(--sbor-line, light-dark(#e3e7ee, #2a3140));
  --accent: var(--sbor-accent, light-dark(#2451d6, #8db0ff));
  --fault: var(--sbor-fault, light-dark(#b8222f, #ff959c));
  --mark: var(--sbor-mark, light-dark(#fff3c2, #3a3312));
  --mono: var(--sbor-mono, ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace);
  --indent: var(--sbor-indent, 1.15em);
  display: flex;
  flex-direction: column;
  position: relative;
  min-width: 0;
  color-scheme: light dark;
  color: var(--text);
  background: var(--sbor-background, light-dark(#fff, #151a23));
  font: var(--sbor-font, 14px/1.5 -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif);
  text-align: left;
  direction: ltr;
}
:host::before { content: ""; display: grid; grid-template-columns: minmax(8em, 36em) }
:host([hidden]), [hidden] { display: none }
:host([theme="light"]) { color-scheme: light }
:host([theme="dark"]) { color-scheme: dark }

.tree { flex: auto; min-height: 0; padding: .5em; overflow: auto; container-type: inline-size }
[role="treeitem"] { outline: none }
[role="group"] {
  --room: max(0px, (100% - 14em) / 8);
  margin-left: min(var(--room), .8em);
  padding-left: min(var(--room), var(--indent) - .8em + 1px);
  box-shadow: inset 1px 0 var(--line);
}

.row {
  position: relative;
  display: flex;
  align-items: baseline;
  gap: .3em;
  padding: .25em .1em .25em 1.6em;
  border-radius: 6px;
}
.match .label { border-radius: 2px; background: var(--mark); box-shadow: 0 0 0 2px var(--mark) }
.row:hover, .highlighted { background: color-mix(in srgb, var(--accent) 7%, transparent) }
[aria-selected] > .row { background: color-mix(in srgb, var(--accent) 13%, transparent) }
:focus-visible > .row, a:focus-visible, button:focus-visible, input:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
a:focus-visible { outline-offset: 1px }
[aria-expanded] > .row, .pager { cursor: pointer }
[aria-expanded] > .row::before {
  content: "";
  position: absolute;
  left: .55em;
  top: .8em;
  width: .33em;
  height: .33em;
  border: solid var(--muted);
  border-width: 0 1.5px 1.5px 0;
  rotate: -45deg;
}
[aria-expanded="true"] > .row::before { rotate: 45deg; translate: .07em -.07em }

.main { flex: auto; display: flex; flex-wrap: wrap; align-items: baseline; column-gap: .75em; min-width: 0 }
.label, .value { min-width: 0; overflow: clip; overflow-clip-margin: 3px; overflow-wrap: anywhere }
.label { font-weight: 500 }
.root { font-weight: 650 }
.index { min-width: .8em; color: var(--muted); font-weight: 400; font-variant-numeric: tabular-nums }
.key .string { color: inherit }
.branch { flex: 1 1 6em; color: var(--muted); white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
[aria-expanded="true"] > .row .branch { flex-basis: auto }
[aria-expanded="true"] > .row .summary { display: none }
.summary, .count, .note { color: var(--muted); font-size: .93em }
.count + .summary::before { content: "· " }
[aria-expanded="false"] > .row .count { color: var(--text) }
.note { font-style: italic }
.type { flex: none; margin-left: .7em; max-width: 35%; color: var(--muted); font-size: .82em; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }

.number, .address, .bytes, .escape, .code { font-family: var(--mono); font-size: .9em; font-weight: 400 }
.string, .url, .address { unicode-bidi: plaintext }
.string { color: var(--sbor-string, light-dark(#13703f, #82d6a5)); white-space: pre-wrap }
.number { color: var(--sbor-number, light-dark(#9c4a00, #f2b872)) }
.address { color: var(--sbor-address, light-dark(#0a6a85, #70cde4)) }
.bytes { word-break: break-all }
.variant {
  margin-right: .15em;
  padding: .05em .45em .1em;
  border-radius: 5px;
  color: var(--sbor-variant, light-dark(#6a3cc4, #c6adff));
  background: color-mix(in srgb, currentColor 11%, transparent);
  font-size: .88em;
  font-weight: 500;
}
.escape { padding: 0 .2em; border-radius: 3px; color: var(--fault); background: color-mix(in srgb, currentColor 12%, transparent) }
a { text-decoration-color: color-mix(in srgb, currentColor 40%, transparent); text-underline-offset: .2em }
a:hover { text-decoration-color: currentColor }
.url, .pager, .more-text { color: var(--accent) }

button { padding: 0; border: 0; border-radius: 4px; background: none; font: inherit; cursor: pointer }
.more-text { margin-left: .3em; padding: 0 .3em; font-size: .88em; white-space: nowrap }
.more-text::before { content: "… " }
.more-text:hover { text-decoration: underline }
.copy { position: relative; width: max(1.7em, 24px); height: max(1.7em, 24px); margin: -.11em 0 -.11em .1em; color: var(--muted); vertical-align: top }
.row > .copy { flex: none; align-self: start; visibility: hidden }
.row:hover > .copy, [aria-selected] > .row > .copy { visibility: visible }
.copy:hover { color: var(--accent) }
.copy::before, .copy::after { content: ""; position: absolute; width: .45em; height: .5em; border: 1px solid; border-radius: 2px }
.copy::before { left: .45em; top: .48em; border-right-width: 0; border-bottom-width: 0; border-radius: 2px 0 0 }
.copy::after { left: .63em; top: .66em }
.copy[data-copied]::before { display: none }
.copy[data-copied]::after { left: .68em; top: .48em; width: .28em; border-width: 0 2px 2px 0; border-radius: 0; color: var(--accent); rotate: 45deg }

.search { display: flex; align-items: center; margin: .5em .5em 0; border: 1px solid var(--line); border-radius: 6px; color: var(--muted) }
input { flex: auto; width: 0; padding: .3em .6em; border: 0; border-radius: 6px; color: var(--text); background: none; font: inherit }
::placeholder { color: var(--muted) }
#match-count { margin: 0 .5em; font-size: .88em; white-space: nowrap }
.search button { flex: none; width: 24px; height: 24px; color: var(--accent) }
.empty { padding: .75em 1em; color: var(--muted) }

.fault {
  flex: none;
  margin: .75em .75em .25em;
  padding: .55em .8em;
  border: 1px solid color-mix(in srgb, var(--fault) 30%, transparent);
  border-radius: 8px;
  background: color-mix(in srgb, var(--fault) 7%, transparent);
  font-size: .93em;
  overflow-wrap: anywhere;
}
.fault:last-child { margin-bottom: .75em }
.code { display: block; color: var(--fault); font-weight: 700 }
.stop { color: var(--fault) }
.stop::before { content: "×"; position: absolute; left: .5em; font-weight: 700 }
.status { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }

@container (max-width: 30em) { .type { display: none } }
@media (pointer: coarse) { .row { padding-block: .45em } [aria-expanded] > .row::before { top: 1em } }
@media (forced-colors: active) { [aria-selected] > .row { outline: 1px solid } }
`;

let sheet: CSSStyleSheet | undefined;

/**
 * Styles a shadow root with a constructed sheet, which needs no `unsafe-inline` from the host's policy.
 * Where there are none, as in jsdom, it gives a `<style>` element for the caller to add.
 */
export function adoptStyles(shadow: ShadowRoot): Element[] {
  if (!shadow.adoptedStyleSheets) return [make("style", {}, css)];
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
  }
  shadow.adoptedStyleSheets = [sheet];
  return [];
}
