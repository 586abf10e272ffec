// The inspector page's script. It connects the parts of page.html to the state.

import { outcomeOf } from "../../codecs/outcome.js";
import { escapeInvisible } from "../../src/error.js";
import { holdsTypes } from "../input/type-file.js";
import { defineSborView } from "../view/index.js";
import { runChoosers } from "./inputs/choosers.js";
import { acceptDrops } from "./inputs/drop.js";
import { markSample, offerSamples } from "./inputs/sample-buttons.js";
import { runSchemaList } from "./inputs/schema-list.js";
import { SourceField } from "./inputs/source-field.js";
import { copyAndNotify, counted, find, notify } from "./page.js";
import { showProblems } from "./panes/problems.js";
import { Workspace } from "./panes/workspace.js";
import { openSample, setPayload, setSecond } from "./session/actions.js";
import type { Analysis } from "./session/analysis.js";
import { linkTo } from "./session/link.js";
import { memoized } from "./session/memo.js";
import type { PayloadValues } from "./session/read-payload.js";
import { current, showLink, start, update } from "./store.js";

defineSborView();

/** On a narrow screen the result stands above the inputs. */
function bringResultIntoSight(): void {
  if (current().found) scrollTo(0, 0);
}

const payloadField = new SourceField(find("#payload-field"), (content, isNew) => {
  update(setPayload(current(), content, isNew), "payload", isNew);
  if (isNew) bringResultIntoSight();
});
const secondField = new SourceField(find("#second-field"), (content, isNew) => {
  update(setSecond(content, isNew), "second", isNew);
});
const schemas = runSchemaList();
const showChoices = runChoosers();
const workspace = new Workspace();

function formatHint({ format, isSingle, values, warning }: PayloadValues): string {
  const name = { hex: "hex", base64: "base64", binary: "raw bytes", json: "JSON", manifest: "manifest text" }[format];
  const holding = isSingle ? "" : `, holding ${counted(values.length, "value")}`;
  return [`Read as ${name}${holding}`, warning].filter(Boolean).join("; ");
}

const isFileOfTypes = memoized((bytes: Uint8Array) => holdsTypes(bytes, {}));

function payloadHint({ found, value, bytes }: Analysis): string {
  const missing = value?.missingSchema;
  const lack =
    missing && !value.type?.name && `this value’s names are in a schema of ${missing.entity ?? missing.hash}`;
  const isMisplaced = found?.isSingle && isFileOfTypes(bytes);
  const advice = isMisplaced && "it holds types, which name other payloads if you put it under Schemas";
  return [found && formatHint(found), value?.warning, lack, advice].filter(Boolean).join("; ");
}

function drawPage(analysis: Analysis): void {
  const { state, found, value, second, files } = analysis;
  // One bad value must not hide the rest of a response.
  const hasResult = value !== undefined || found?.isSingle === false;
  const refusal = hasResult ? undefined : analysis.refusal;
  payloadField.show(state.payload);
  payloadField.describe(refusal?.message ?? payloadHint(analysis), refusal !== undefined);
  secondField.show(state.second);
  secondField.describe(second.found ? formatHint(second.found) : (second.refusal?.message ?? ""), !!second.refusal);
  schemas.show(analysis);
  showChoices(analysis);
  markSample(state.sample);
  find("#welcome").hidden = hasResult || refusal !== undefined;
  find("#schemas-ready").hidden = files.length === 0;
  find("#samples-field").hidden = !find("#welcome").hidden;
  find("#unreadable").hidden = !refusal;
  find("#unreadable-reason").textContent = escapeInvisible(refusal?.message ?? "");
  showProblems(find("#payload-problems"), refusal?.text ?? "", refusal?.problems ?? [], find("#payload"));
  find("#workspace").hidden = find("#to-input").hidden = !hasResult;
  find<HTMLButtonElement>("#share").disabled = !value;
  workspace.show(analysis);
}

function shareLink(): void {
  const { value: link, error } = outcomeOf(() => linkTo(current()));
  if (error) {
    notify(escapeInvisible(error.message));
  } else {
    const note = link.leftOut.length > 0 ? `. It leaves out ${new Intl.ListFormat("en").format(link.leftOut)}.` : "";
    showLink(link.fragment);
    copyAndNotify(location.href, "Link", note);
  }
}

offerSamples((sample) => {
  update(openSample(current(), sample), "sample", !current().state.sample);
  bringResultIntoSight();
});
acceptDrops(payloadField, schemas.field, secondField);
find("#share").addEventListener("click", shareLink);
find("#to-input").addEventListener("click", () => find("#payload").focus());
start(drawPage);
