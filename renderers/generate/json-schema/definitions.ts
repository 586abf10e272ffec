// The schema of a root, and of the types that are defined apart from it.

import { groupBy } from "../../../schema/evolution/graph/merge-equal.js";
import { childTypes, reachableTypes, type Type } from "../../../schema/type.js";
import type { Contents } from "../plan/contents.js";
import { type Language, planDeclarations, suggestName } from "../plan/plan-declarations.js";
import { uniqueNames } from "../plan/unique-names.js";
import { annotationsOf, dataNotesOf, notesLabel } from "./data-notes.js";
import { type Flavour, type JsonSchema, opened, type SchemaUse } from "./json-schema.js";
import { naturalSchema } from "./natural-schema.js";
import { plainSchema } from "./plain-schema.js";
import { taggedSchema } from "./tagged-schema.js";

/** In the terms of 2020-12, except that a `$ref` is the bare name of a definition. */
export interface Described {
  readonly root: JsonSchema | undefined;
  readonly definitions: Record<string, JsonSchema>;
}

/** Which types are defined apart, besides those that are recursive or vast. */
export type Naming = Pick<Language, "deservesName" | "room">;

const schemasByMode = { programmatic: taggedSchema, model: taggedSchema, natural: naturalSchema, plain: plainSchema };

/** OpenAPI allows few characters in a key. None of them needs escaping in a `$ref`. */
function componentKey(text: string): string {
  return text.replace(/[^\w.-]|^_|^$/g, "-");
}

export function describeAll(contents: Contents, flavour: Flavour, naming: Naming): Described {
  const { root } = contents;
  const entries = [...contents.entries];
  const { declarations, canonical } = planDeclarations(contents, {
    ...naming,
    builtIn: new Map(),
    labelOf: (type) => notesLabel(type, childTypes(type), flavour),
  });
  // A type that really has a name comes before one that is given it.
  const types = declarations.map(({ type }) => type).sort((a, b) => Number(!a.name) - Number(!b.name));
  // An entry that is called what its type is called gives that type its key. Any other gets a key of its own.
  const aliases = entries.filter(([key, type]) => key !== type.name);
  const names = uniqueNames<Type | string>([
    ...entries.map(([key, type]) => [key === type.name ? canonical(type) : key, componentKey(key)] as const),
    ...types.map((type) => [type, suggestName(type)] as const),
  ]);

  // A description is the definition's own where every use of a struct or an enum has it, and else stands at each use.
  const uses = groupBy(reachableTypes([...(root ? [root] : []), ...contents.entries.values()]), canonical);
  const descriptions = new Map<Type, string | undefined>();
  for (const type of types.filter(isNamedContainer)) {
    const [shared, ...others] = new Set(uses.get(type)?.map((use) => dataNotesOf(use).description));
    if (!others.length) descriptions.set(type, shared);
  }

  // Model writes a type differently as a member, which then takes a second definition.
  const members = new Map<string, Type>();
  const describe = (type: Type, isMember = false): JsonSchema => {
    const description = descriptions.get(type);
    const schema = schemasByMode[flavour.mode](type, use, flavour, isMember);
    return { ...(description && { description }), ...(flavour.takesOtherKeys ? opened(schema) : schema) };
  };
  const use: SchemaUse = (given, isMember = false) => {
    const type = canonical(given);
    const isBare = isMember && flavour.mode === "model";
    const annotations = annotationsOf(given, flavour, isBare ? () => undefined : undefined);
    let name = names.get(type);
    if (name === undefined) return { ...describe(type, isMember), ...annotations };
    if (descriptions.has(type)) delete annotations.description;
    if (isBare) {
      // No other key starts with an underscore.
      name = `_${name}`;
      members.set(name, type);
    }
    return { $ref: name, ...annotations };
  };
  const definitions: Described["definitions"] = Object.fromEntries([
    ...declarations.map(({ type }) => [names.get(type), describe(type)]).reverse(),
    ...aliases.map(([key, type]) => [names.get(key), use(type)]),
  ]);
  for (const [key, type] of entries) {
    if (key === type.name)
      Object.assign(definitions[names.get(canonical(type)) as string] ?? {}, annotationsOf(type, flavour));
  }
  // Before 2020-12, all that stands beside a `$ref` is ignored, so the root is spelled out.
  const isOlder = flavour.target !== "draft-2020-12";
  const rootSchema = root && (isOlder ? { ...describe(canonical(root)), ...annotationsOf(root, flavour) } : use(root));
  for (const [name, type] of members) definitions[name] = describe(type, true);
  return { root: rootSchema, definitions };
}

/** A struct or an enum that has a name of its own, unlike an Option. */
export function isNamedContainer(type: Type): boolean {
  return (type.kind === "Tuple" || type.kind === "Enum") && suggestName(type) === type.name;
}
