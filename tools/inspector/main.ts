// The inspector page's script. It connects the parts of page.html to one Session.

import { escapeInvisible, SborError } from "../../src/error.js";
import { attempt } from "../input/attempt.js";
import { isPackage, selectType } from "../input/type-file.js";
import { make } from "../view/dom.js";
import { defineSborView } from "../view/index.js";
import { fragmentOf, type Scene, sceneIn } from "./link.js";
import { runChoosers } from "./parts/choosers.js";
import { acceptDrops } from "./parts/drop.js";
import { copyAndNotify, counted, find, notify } from "./parts/page.js";
import { SourceField } from "./parts/source-field.js";
import { runTabs } from "./parts/tabs.js";
import { TextPane } from "./parts/text-pane.js";
import { runWorkspace } from "./parts/workspace.js";
import { makeSamples, type Sample } from "./samples.js";
import { Session, type TextForm } from "./session.js";

defineSborView();

const session = new Session();
/** A sample's schema leaves together with its payload; one of the user's own stays. */
let schemaIsSample = false;

const payloadField = new SourceField(find("#payload-field"), (source, isNew) => {
  if (isNew && schemaIsSample) schemaField.take(undefined);
  session.setPayload(source, isNew);
  onChange();
});
const schemaField = new SourceField(find("#schema-field"), (source) => {
  schemaIsSample = false;
  session.setSchema(source);
  onChange();
});
const textPane = new TextPane(session, (source) => {
  payloadField.show(source);
  leaveScene();
  showSession();
});
const showChoices = runChoosers(session, onChange);
const showWorkspace = runWorkspace(session);

function payloadHint({ found, value }: Session): string {
  if (!found) return "";
  const format = { hex: "hex", base64: "base64", binary: "raw bytes", json: "JSON" }[found.format];
  const holding = found.isSingle ? "" : `, holding ${counted(found.values.length, "value")}`;
  return [`Read as ${format}${holding}`, found.warning, value?.warning].filter(Boolean).join("; ");
}

function schemaHint({ file, value, choices }: Session): string {
  if (!file) return "";
  const fitting = choices.filter(({ fits, origin }) => fits && origin === "schema").length;
  const fit = value ? `; ${fitting || "none"} ${fitting > 1 ? "fit" : "fits"} the payload` : "";
  return `${isPackage(file.content) ? "Package" : "Schema"} of ${counted(file.entries.length, "type")}${fit}`;
}

/** All but the text pane, which must not be rewritten under someone who is typing in it. */
function showSession(): void {
  const { value, payloadError, schemaError } = session;
  payloadField.describe(payloadError?.message ?? payloadHint(session), payloadError !== undefined);
  schemaField.describe(schemaError?.message ?? schemaHint(session), schemaError !== undefined);
  const isEmpty = !value && !payloadError;
  find("#welcome").hidden = !isEmpty;
  find("#samples-field").hidden = isEmpty;
  find("#unreadable").hidden = !payloadError;
  find("#unreadable-reason").textContent = escapeInvisible(payloadError?.message ?? "");
  find("#workspace").hidden = !value;
  find<HTMLButtonElement>("#share").disabled = !value;
  showChoices();
  showWorkspace();
}

/** The link in the address bar, and the marked sample, no longer say what the page shows. */
function leaveScene(): void {
  if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
  find("#sample-chips [aria-current]")?.removeAttribute("aria-current");
}

function onChange(): void {
  leaveScene();
  showSession();
  textPane.refresh();
}

function showScene({ payload, schema, type, network }: Scene): void {
  payloadField.show(payload);
  schemaField.show(schema);
  schemaIsSample = false;
  session.setSchema(schema);
  session.setPayload(payload, true);
  if (network !== undefined) session.network = network ?? undefined;
  const wanted = type === undefined ? undefined : attempt(() => selectType(session.file, type));
  session.picked = session.choices.find((choice) => choice.type === wanted)?.id;
  if (wanted instanceof SborError) notify(escapeInvisible(wanted.message));
  else if (wanted && !session.picked) notify(`The link’s type, ${wanted.kind}, has no name and is not applied.`);
  showSession();
  textPane.refresh();
}

function offerSample(sample: Sample): void {
  const { title, about, payload } = sample;
  const start = payload.startsWith("{") ? '{ "ledger_state": …' : `${payload.slice(0, 12).replace(/../g, "$& ")}…`;
  const preview = make("code", { "aria-hidden": "true" }, start);
  const card = make("button", { type: "button" }, preview, make("strong", {}, title), " ", make("span", {}, about));
  const chip = make("button", { type: "button", title: about }, title);
  const open = () => {
    leaveScene();
    showScene(sample);
    schemaIsSample = true;
    chip.setAttribute("aria-current", "true");
  };
  chip.addEventListener("click", open);
  card.addEventListener("click", () => {
    open();
    // The card has gone, and the focus with it.
    find("[role=tab][aria-selected=true]").focus();
  });
  find("#sample-cards").append(card);
  find("#sample-chips").append(chip);
}

function followLink(): void {
  const scene = sceneIn(location.hash);
  if (scene?.warning) notify(`In the link: ${scene.warning}`);
  if (scene) showScene(scene);
}

function shareLink(): void {
  const fragment = attempt(() => fragmentOf(session));
  if (fragment instanceof SborError) {
    notify(escapeInvisible(fragment.message));
  } else {
    history.replaceState(null, "", fragment);
    copyAndNotify(location.href, "Link");
  }
}

makeSamples().forEach(offerSample);
acceptDrops(payloadField, schemaField);
runTabs(find("#tabs"), (name) => textPane.show(name === "tree" ? undefined : (name as TextForm)));
find("#share").addEventListener("click", shareLink);
addEventListener("hashchange", followLink);
showSession();
followLink();
