import { succeeds } from "../../input/attempt.js";
import { loadTypeFile } from "../../input/type-file.js";
import type { SourceField } from "./source-field.js";

/** Files may be dropped anywhere. One that lands outside both fields goes to the schema's if it holds types. */
export function acceptDrops(payload: SourceField, schema: SourceField): void {
  const fields = [payload, schema];
  const fieldUnder = ({ target }: Event) => fields.find(({ element }) => element.contains(target as Node));
  const mark = (marked: SourceField[]) => {
    for (const field of fields) field.element.classList.toggle("dropping", marked.includes(field));
  };

  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const field = fieldUnder(event);
    mark(field ? [field] : fields);
  });
  document.addEventListener("dragleave", () => mark([]));
  document.addEventListener("drop", async (event) => {
    mark([]);
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    const aimedAt = files.length === 1 ? fieldUnder(event) : undefined;
    for (const file of files) {
      const bytes = await (aimedAt ?? payload).read(file);
      if (bytes) (aimedAt ?? (succeeds(() => loadTypeFile(bytes)) ? schema : payload)).take(bytes, file.name);
    }
  });
}
