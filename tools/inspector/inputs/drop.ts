import { outcomeOf } from "../../../codecs/outcome.js";
import { findValues } from "../../input/find-values.js";
import { holdsTypes, isPackage, loadTypeFiles } from "../../input/type-file.js";
import { notify } from "../page.js";
import type { SourceField } from "./source-field.js";

/** The receipt of a transaction that publishes a package holds schemas too, but is there to be read. */
function isOfTypes(bytes: Uint8Array): boolean {
  if (!outcomeOf(() => loadTypeFiles(bytes)).ok) return false;
  const { value: found } = outcomeOf(() => findValues(bytes));
  return !found?.values.some(({ role }) => role === "transaction" || role === "event");
}

/** A package is a payload too, but who drops one on a payload wants names for that. */
const isPackageFile = (bytes: Uint8Array) =>
  holdsTypes(bytes, {}) && loadTypeFiles(bytes).every(({ content }) => isPackage(content));

/**
 * Files may be dropped anywhere. Unless they land on a field that takes them, those that hold types
 * become schemas, the first of the others the payload, and the next the one to compare it with.
 */
export function acceptDrops(payload: SourceField, schema: SourceField, second: SourceField): void {
  const fields = [payload, schema, second];
  const fieldUnder = ({ target }: Event) => fields.find(({ element }) => element.contains(target as Node));
  const mark = (marked: SourceField[]) => {
    for (const field of fields) field.element.classList.toggle("dropping", marked.includes(field));
  };

  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const field = fieldUnder(event);
    mark(field ? [field] : [payload, schema]);
  });
  document.addEventListener("dragleave", () => mark([]));
  document.addEventListener("drop", async (event) => {
    mark([]);
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    const under = fieldUnder(event);
    const aimedAt = files.length === 1 || under === schema ? under : undefined;
    const free = [payload, second];
    for (const file of files) {
      const bytes = await (aimedAt ?? payload).read(file);
      if (!bytes) continue;
      const field =
        aimedAt === payload && isPackageFile(bytes) ? schema : (aimedAt ?? (isOfTypes(bytes) ? schema : free.shift()));
      if (field) field.take({ source: bytes, name: file.name });
      else notify("Only the first two payloads were opened.");
    }
  });
}
