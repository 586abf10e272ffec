import { expect, test } from "vitest";
import { toHex } from "../../../index.js";
import { captionOf } from "../../../tools/inspector/session/outline.js";
import { Session } from "../../../tools/inspector/session/session.js";
import { edit, render } from "../../../tools/inspector/session/text-forms.js";
import { hasData, readFiles } from "../../support/data.js";

function sessionOf(source, index = undefined) {
  const session = new Session();
  session.setPayload(source, true);
  if (index !== undefined) session.selectValue(index);
  return session;
}

/** The forms whose text, handed back as it was shown, does not give the same bytes. */
function lossyForms(open, forms) {
  return forms.flatMap((form) => {
    const session = open();
    const hex = toHex(session.bytes);
    const outcome = edit(session, render(session, form), form);
    return typeof outcome === "string" && toHex(session.bytes) === hex ? [] : `${form.name}: ${outcome}`.slice(0, 300);
  });
}

test.skipIf(!hasData)("an edit that changes nothing leaves a real transaction's bytes as they are", () => {
  const files = readFiles("corpus/transactions").filter(({ name }) => /subintents|radiswap-00[58]|maya/.test(name));
  expect(files.length).toBeGreaterThan(2);
  for (const { name, bytes } of files) {
    const ofSubintents = sessionOf(bytes).transaction.subintents.map((_, subintent) => ({
      name: "manifest",
      subintent,
    }));
    const forms = ["manifest", "plain", "programmatic"].map((name) => ({ name }));
    expect(
      lossyForms(() => sessionOf(bytes), [...forms, ...ofSubintents]),
      name,
    ).toEqual([]);
  }
});

test.skipIf(!hasData)("every value of the real responses is in the outline once, with a caption", () => {
  for (const { name, bytes } of readFiles("corpus/responses")) {
    const { outline, found } = sessionOf(bytes);
    const listed = outline.flatMap(({ indices }) => indices).toSorted((a, b) => a - b);
    expect(listed, name).toEqual([...found.values.keys()]);
    expect(
      found.values.flatMap(captionOf).filter((text) => /^$|^\$|cannot be read/.test(text)),
      name,
    ).toEqual([]);
  }
});
