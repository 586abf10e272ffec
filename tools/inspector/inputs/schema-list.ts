import { attempt } from "../../../ledger/responses/attempt.js";
import { escapeInvisible, SborError } from "../../../src/error.js";
import { isPackage, loadTypeFiles, type TypeFile } from "../../input/type-file.js";
import { make } from "../../view/dom.js";
import { counted, find } from "../page.js";
import type { Session } from "../session/session.js";
import { type Given, SourceField } from "./source-field.js";

function titleOf({ content, root }: TypeFile): string {
  return (isPackage(content) ? [...content.schemas.keys()].join(", ") : root?.name) || "Schema";
}

function fitOf({ value, choices, transaction }: Session): string {
  const fitting = choices.filter(({ fits, origin }) => fits && origin === "schema").length;
  if (transaction && fitting === 0) {
    const named = transaction.calls.filter(({ warning }) => !warning).length;
    return `; names for ${named || "none"} of the calls`;
  }
  return value ? `; ${fitting || "none"} ${fitting > 1 ? "fit" : "fits"} the payload` : "";
}

/** Any number of schemas and packages: the newest stands in the box, and the earlier ones in a list above it. */
export class SchemaList {
  readonly field: SourceField;
  private earlier: Given[] = [];
  private readonly loaded = new WeakMap<Given, TypeFile[] | SborError>();
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    this.onChange = onChange;
    this.field = new SourceField(find("#schema-field"), onChange, () => this.makeRoom());
    find("#add-schema").addEventListener("click", () => {
      this.makeRoom();
      onChange();
      find("#schema").focus();
    });
  }

  get all(): Given[] {
    return [...this.earlier, this.field.given ?? []].flat();
  }

  get files(): TypeFile[] {
    return this.all.map((given) => this.load(given)).flatMap((files) => (files instanceof SborError ? [] : files));
  }

  private load(given: Given): TypeFile[] | SborError {
    const files = this.loaded.get(given) ?? attempt(() => loadTypeFiles(given.source));
    this.loaded.set(given, files);
    return files;
  }

  private makeRoom(): void {
    this.earlier = this.all;
    this.field.show(undefined);
    this.drawEarlier();
  }

  /** Shows schemas without telling the listener. */
  show(schemas: readonly Given[]): void {
    this.earlier = schemas.slice(0, -1);
    this.field.show(schemas.at(-1));
    this.drawEarlier();
  }

  private drawEarlier(): void {
    const items = this.earlier.map((given) => {
      const files = this.load(given);
      const isFaulty = files instanceof SborError;
      const name = escapeInvisible(given.name ?? (isFaulty ? "Text" : files.map(titleOf).join(", ")));
      const remove = make("button", { class: "quiet", type: "button", "aria-label": `Remove ${name}` }, "Remove");
      remove.addEventListener("click", () => {
        this.earlier = this.earlier.filter((other) => other !== given);
        this.drawEarlier();
        this.onChange();
        find("#schema").focus();
      });
      const fault = isFaulty ? [make("p", { class: "hint problem" }, escapeInvisible(files.message))] : [];
      return make("li", {}, make("span", { title: name }, name), remove, ...fault);
    });
    find("#schema-list").replaceChildren(...items);
    find("#schema-list").hidden = items.length === 0;
  }

  describe(session: Session): void {
    const { field } = this;
    const { files } = session;
    const newest = field.given && this.load(field.given);
    find("#add-schema").hidden = !Array.isArray(newest);
    if (newest instanceof SborError || files.length === 0) {
      field.describe(newest instanceof SborError ? newest.message : "", newest instanceof SborError);
      return;
    }
    const types = counted(
      files.reduce((sum, { entries }) => sum + entries.length, 0),
      "type",
    );
    const one = isPackage(files[0].content) ? "Package" : "Schema";
    field.describe(`${files.length > 1 ? `${files.length} schemas` : one} of ${types}${fitOf(session)}`);
  }
}
