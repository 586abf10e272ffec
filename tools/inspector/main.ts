// The inspector page's script. It connects the parts of page.html to one Session.

import { attempt } from "../../ledger/responses/attempt.js";
import { escapeInvisible, SborError } from "../../src/error.js";
import { holdsTypes, selectType } from "../input/type-file.js";
import { defineSborView } from "../view/index.js";
import { runChoosers } from "./inputs/choosers.js";
import { acceptDrops } from "./inputs/drop.js";
import { markSample, offerSamples } from "./inputs/sample-buttons.js";
import { SchemaList } from "./inputs/schema-list.js";
import { SourceField } from "./inputs/source-field.js";
import { keep, recall, setAside, type Work } from "./memory.js";
import { copyAndNotify, counted, find, notify } from "./page.js";
import { Workspace } from "./panes/workspace.js";
import { fragmentOf, type Scene, sceneIn } from "./session/link.js";
import type { Reading } from "./session/read-payload.js";
import { Session } from "./session/session.js";

defineSborView();

const session = new Session();
/** The title of the sample in use. Its schema and second payload leave with its payload; the user's own stay. */
let sample: string | undefined;
/** The fragment of the link that says what the page shows, for as long as it does. */
let fragment = "";
/** Whether the payload's box holds an input as it was given, and not the outcome of an edit in a text tab. */
let isOriginal = true;
let isRememberingSoon = false;

const payloadField = new SourceField(find("#payload-field"), (isNew) => {
  isOriginal = true;
  if (isNew && sample) showInputs({ payload: payloadField.given, schemas: [], second: undefined, sample: undefined });
  else session.setPayload(payloadField.given?.source, isNew);
  if (isNew) workspace.startAfresh();
  onChange();
  if (isNew) bringResultIntoSight();
});
const schemas = new SchemaList(() => {
  sample = undefined;
  session.setSchemas(schemas.files);
  onChange();
});
const secondField = new SourceField(find("#second-field"), (isNew) => {
  sample = undefined;
  session.setSecond(secondField.given?.source);
  onChange();
  if (isNew && session.second) workspace.openTab("changes");
});
const workspace = new Workspace(session, {
  selectValue(index) {
    session.selectValue(index);
    onChange();
  },
  edited(source) {
    // The edited value stands for the whole input, which may have been a response with much else in it.
    if (isOriginal && setAside()) notify("The edited value has replaced your input. Go back to undo that.");
    isOriginal = false;
    payloadField.show({ source });
    onChange(true);
  },
  moved: remember,
});
const showChoices = runChoosers(session, onChange);

/** One action of the user's may move several things, and is written down once. */
function remember(): void {
  if (isRememberingSoon) return;
  isRememberingSoon = true;
  queueMicrotask(() => {
    isRememberingSoon = false;
    const { valueIndex, picked, network } = session;
    const inputs = { payload: payloadField.given, schemas: schemas.all, second: secondField.given, sample };
    keep({ ...inputs, valueIndex, picked, network, position: workspace.position }, fragment);
  });
}

/** On a narrow screen the result stands above the inputs. */
function bringResultIntoSight(): void {
  if (session.found) scrollTo(0, 0);
}

function readingHint({ format, isSingle, values, warning }: Reading): string {
  const name = { hex: "hex", base64: "base64", binary: "raw bytes", json: "JSON", manifest: "manifest text" }[format];
  const holding = isSingle ? "" : `, holding ${counted(values.length, "value")}`;
  return [`Read as ${name}${holding}`, warning].filter(Boolean).join("; ");
}

function payloadHint({ found, value }: Session): string {
  const missing = value?.missingSchema;
  const lack =
    missing && !value.type?.name && `this value’s names are in a schema of ${missing.entity ?? missing.hash}`;
  const isMisplaced = value && found?.isSingle && holdsTypes(value.bytes, {});
  const advice = isMisplaced && "it holds types, which name other payloads if you put it under Schemas";
  return [found && readingHint(found), value?.warning, lack, advice].filter(Boolean).join("; ");
}

function showSession(isEdit = false): void {
  const { found, value, payloadError, second } = session;
  // One bad value must not hide the rest of a response.
  const hasResult = value !== undefined || found?.isSingle === false;
  const fault = hasResult ? undefined : payloadError;
  payloadField.describe(fault?.message ?? payloadHint(session), fault !== undefined);
  schemas.describe(session);
  if (second instanceof SborError) secondField.describe(second.message, true);
  else secondField.describe(second ? readingHint(second) : "");
  find("#welcome").hidden = hasResult || fault !== undefined;
  find("#schemas-ready").hidden = session.files.length === 0;
  find("#samples-field").hidden = !find("#welcome").hidden;
  find("#unreadable").hidden = !fault;
  find("#unreadable-reason").textContent = escapeInvisible(fault?.message ?? "");
  find("#workspace").hidden = find("#to-input").hidden = !hasResult;
  find<HTMLButtonElement>("#share").disabled = !value;
  showChoices();
  workspace.show(isEdit);
}

function onChange(isEdit = false): void {
  fragment = "";
  markSample(undefined);
  showSession(isEdit);
  remember();
}

function showInputs(inputs: Pick<Work, "payload" | "schemas" | "second" | "sample">): void {
  if (inputs.payload !== payloadField.given) payloadField.show(inputs.payload);
  schemas.show(inputs.schemas);
  secondField.show(inputs.second);
  sample = inputs.sample;
  isOriginal = true;
  session.setPayload(undefined, true);
  session.setSchemas(schemas.files);
  session.setSecond(inputs.second?.source);
  session.setPayload(inputs.payload?.source, true);
}

function showScene({ payload, schema, type, compare, network }: Scene, title?: string): void {
  const [first, types, second] = [payload, schema, compare].map((source) => (source ? { source } : undefined));
  showInputs({ payload: first, schemas: types ? [types] : [], second, sample: title });
  if (network !== undefined) session.network = network ?? undefined;
  const wanted = type === undefined ? undefined : attempt(() => selectType(session.files[0], type));
  session.picked = session.choices.find((choice) => choice.type === wanted)?.id;
  if (wanted instanceof SborError) notify(escapeInvisible(wanted.message));
  else if (wanted && !session.picked) notify(`The link’s type, ${wanted.kind}, has no name and is not applied.`);
  workspace.startAfresh();
  markSample(title);
  showSession();
  if (second) workspace.openTab("changes");
  bringResultIntoSight();
  remember();
}

function showWork(work: Work): void {
  showInputs(work);
  if (work.valueIndex !== session.valueIndex) session.selectValue(work.valueIndex);
  session.picked = work.picked;
  session.network = work.network;
  showSession();
  workspace.returnTo(work.position);
}

/** Shows what this entry of the history holds: the work that was left in it, or else its link. */
function followHistory(): void {
  fragment = location.hash;
  const work = recall();
  const scene = work ? undefined : attempt(() => sceneIn(fragment));
  if (work) {
    showWork(work);
  } else if (scene instanceof SborError) {
    showInputs({ payload: undefined, schemas: [], second: undefined, sample: undefined });
    session.payloadError = scene;
    showSession();
  } else if (scene) {
    if (scene.warning) notify(`In the link: ${scene.warning}`);
    showScene(scene);
  }
}

function shareLink(): void {
  const link = attempt(() => fragmentOf(session));
  if (link instanceof SborError) {
    notify(escapeInvisible(link.message));
  } else {
    fragment = link;
    remember();
    copyAndNotify(new URL(link, location.href).href, "Link");
  }
}

offerSamples((chosen) => {
  const hasOwnWork = !(sample && isOriginal) && (payloadField.given || secondField.given || schemas.all.length > 0);
  if (hasOwnWork && setAside()) notify("The sample has replaced your input. Go back to undo that.");
  fragment = "";
  showScene(chosen, chosen.title);
});
acceptDrops(payloadField, schemas.field, secondField);
find("#share").addEventListener("click", shareLink);
find("#to-input").addEventListener("click", () => find("#payload").focus());
addEventListener("popstate", followHistory);
showSession();
followHistory();
