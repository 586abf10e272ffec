import { escapeInvisible } from "../../../src/error.js";
import { isPackage, type TypeFile } from "../../input/type-file.js";
import { make } from "../../view/dom.js";
import { counted, find } from "../page.js";
import { addSchema, setSchemas } from "../session/actions.js";
import { type Analysis, typeFilesIn } from "../session/analysis.js";
import { memoized } from "../session/memo.js";
import type { BoxContent } from "../session/state.js";
import { current, update } from "../store.js";
import { SourceField } from "./source-field.js";

function titleOf({ content, root }: TypeFile): string {
  return (isPackage(content) ? [...content.schemas.keys()].join(", ") : root?.name) || "Schema";
}

function fitOf({ value, choices, transaction }: Analysis): string {
  const fitting = choices.filter(({ fits, origin }) => fits && origin === "schema").length;
  if (transaction && fitting === 0) {
    const named = transaction.calls.filter(({ warning }) => !warning).length;
    return `; names for ${named || "none"} of the calls`;
  }
  return value ? `; ${fitting || "none"} ${fitting > 1 ? "fit" : "fits"} the payload` : "";
}

function summaryOf(analysis: Analysis): string {
  const { files } = analysis;
  if (files.length === 0) return "";
  const count = files.reduce((sum, { entries }) => sum + entries.length, 0);
  const one = isPackage(files[0].content) ? "Package" : "Schema";
  return `${files.length > 1 ? `${files.length} schemas` : one} of ${counted(count, "type")}${fitOf(analysis)}`;
}

function itemOf(content: BoxContent): HTMLElement {
  const files = typeFilesIn(content);
  const isLoaded = Array.isArray(files);
  const name = escapeInvisible(content.name ?? (isLoaded ? files.map(titleOf).join(", ") : "Text"));
  const remove = make("button", { class: "quiet", type: "button", "aria-label": `Remove ${name}` }, "Remove");
  remove.addEventListener("click", () => {
    const { schemas, schema } = current().state;
    update(
      setSchemas(
        current(),
        schemas.filter((other) => other !== content),
        schema,
      ),
    );
    find("#schema").focus();
  });
  const fault = isLoaded ? [] : [make("p", { class: "hint problem" }, escapeInvisible(files.message))];
  return make("li", {}, make("span", { title: name }, name), remove, ...fault);
}

/** Any number of schemas and packages: the newest stands in the box, and the earlier ones in a list above it. */
export function runSchemaList(): { field: SourceField; show(analysis: Analysis): void } {
  const field = new SourceField(find("#schema-field"), (content, isNew) => {
    const analysis = current();
    if (content?.name === undefined) update(setSchemas(analysis, analysis.state.schemas, content), "schema", isNew);
    else update(addSchema(analysis, content));
  });
  find("#add-schema").addEventListener("click", () => {
    update(addSchema(current()));
    find("#schema").focus();
  });
  const showList = memoized((schemas: readonly BoxContent[]) => {
    find("#schema-list").replaceChildren(...schemas.map(itemOf));
    find("#schema-list").hidden = schemas.length === 0;
  });
  const show = (analysis: Analysis) => {
    const { schema, schemas } = analysis.state;
    const newest = schema && typeFilesIn(schema);
    showList(schemas);
    field.show(schema);
    find("#add-schema").hidden = !Array.isArray(newest);
    if (newest && !Array.isArray(newest)) field.describe(newest.message, true);
    else field.describe(summaryOf(analysis));
  };
  return { field, show };
}
