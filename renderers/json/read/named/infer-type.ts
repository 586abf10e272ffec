// The type that gave well-formed Programmatic JSON its names. One pass merges the values that stand in the same place,
// such as the elements of an array, and then each place becomes a type.

import { customKinds, typeKinds } from "../../../../schema/files/layout.js";
import { isOption } from "../../../../schema/option.js";
import { anyType, type Fields, type Type, type Variant } from "../../../../schema/type.js";
import { nameProblem } from "../../../../schema/validity.js";
import { type ErrorCode, type PathStep, quote, rooted, SborError } from "../../../../src/error.js";
import { exceeded, type ResolvedLimits, resolveLimits } from "../../../../src/limits.js";
import type { JsonObject } from "../../objects.js";
import { variantIdFromJson } from "../modes/names.js";

/** A type, with what the renderers prepare for it, takes as much memory as this many values. */
const TYPE_WEIGHT = 24;

/** The steps to a value, the last one first. Values share the way to their parent. */
type Way = readonly [step: PathStep, before: Way] | undefined;

/** A name that several values must agree on. A fault waits, as it does not matter below a place that becomes Any. */
interface Name {
  name?: string;
  fault?: [code: ErrorCode, reason: string, way: Way];
}

/** A place is `undefined` where it is known to get no type. */
interface TypeSite extends Name {
  kind?: unknown;
  /** Values of several shapes stand here. */
  isMixed?: boolean;
  /** The first value here that has a name for something inside it. */
  naming?: { way: Way };
  /** An array's element, or a map's key and value. */
  members?: (TypeSite | undefined)[];
  /** A tuple's fields at 0, or each variant's by its id. */
  groups?: Map<number, TypeGroup>;
}

interface TypeGroup extends Name {
  readonly way: Way;
  readonly fields: (TypeSite | undefined)[];
  readonly fieldNames: Name[];
}

function addName(to: Name | undefined, name: unknown, way: Way): void {
  if (!to || name == null || name === to.name || to.fault) return;
  const problem = nameProblem(name);
  if (problem) to.fault = ["INVALID_JSON", problem, way];
  else if (to.name) to.fault = ["NAME_MISMATCH", `values of one type are named both ${to.name} and ${name}`, way];
  else to.name = name as string;
}

function addKind(place: TypeSite | undefined, kind: unknown, name: unknown, way: Way): void {
  if (!place) return;
  addName(place, name, way);
  place.kind ??= kind;
  place.isMixed ||= place.kind !== kind;
}

/** Gives a new place, or none once there are too many. */
type NewPlace = () => TypeSite | undefined;

/** Merges a value into its place, and tells whether it or anything inside it has a name. */
function addValue(place: TypeSite | undefined, json: JsonObject, way: Way, newPlace: NewPlace): boolean {
  const kind = json.kind === "Bytes" ? "Array" : json.kind;
  addKind(place, kind, json.type_name, way);
  const open = place?.isMixed ? undefined : place;
  let isNaming = false;
  if (kind === "Array" || kind === "Map") isNaming = addMembers(open, json, way, newPlace);
  if (kind === "Tuple" || kind === "Enum") isNaming = addFields(open, json, way, newPlace);
  isNaming ||= json.variant_name != null;
  if (place && isNaming) place.naming ??= { way };
  return isNaming || (json.type_name ?? json.field_name) != null;
}

function addFields(place: TypeSite | undefined, json: JsonObject, way: Way, newPlace: NewPlace): boolean {
  const fields = json.fields as JsonObject[];
  const isEnum = json.kind === "Enum";
  const id = isEnum ? variantIdFromJson(json) : 0;
  let group = place?.groups?.get(id);
  if (place) {
    group ??= { way, fields: Array.from({ length: fields.length }, newPlace), fieldNames: [] };
    place.groups = (place.groups ?? new Map()).set(id, group);
    place.isMixed = group.fields.length !== fields.length;
  }
  if (isEnum) addName(group, json.variant_name, way);
  const before: Way = group?.name ? [group.name, way] : way;
  let isNaming = false;
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i];
    const name = field.field_name;
    const fieldWay: Way = [typeof name === "string" ? name : `${i}`, before];
    if (group?.fields[i]) {
      group.fieldNames[i] ??= {};
      addName(group.fieldNames[i], name, fieldWay);
    }
    isNaming = addValue(group?.fields[i], field, fieldWay, newPlace) || isNaming;
  }
  return isNaming;
}

function addMembers(place: TypeSite | undefined, json: JsonObject, way: Way, newPlace: NewPlace): boolean {
  const isMap = json.kind === "Map";
  const roles = isMap ? ["key", "value"] : ["element"];
  if (place) place.members ??= roles.map(newPlace);
  const members = place?.members ?? [];
  roles.forEach((role, side) => {
    addKind(members[side], json[`${role}_kind`], json[`${role}_name`], way);
    addName(members[side], json[`${role}_type_name`], way);
  });
  const list = (isMap ? json.entries : json.kind === "Array" ? json.elements : []) as JsonObject[];
  let isNaming = false;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    roles.forEach((role, side) => {
      const member = isMap ? (item[role] as JsonObject) : item;
      isNaming = addValue(members[side], member, isMap ? [role, [i, way]] : [i, way], newPlace) || isNaming;
    });
  }
  return isNaming;
}

function refuse(code: ErrorCode, reason: string, way: Way): never {
  const steps: PathStep[] = [];
  for (let rest = way; rest; rest = rest[1]) steps.unshift(rest[0]);
  throw new SborError(code, reason, { steps });
}

const nameOf = ({ name, fault }: Name) => (fault ? refuse(...fault) : name);

function typeOf(place: TypeSite | undefined, limits: ResolvedLimits): Type {
  if (!place) return exceeded("maxValues", limits);
  const name = nameOf(place);
  const type = !place.isMixed && typeOfKind(place, limits);
  // Only Any takes values of several shapes, and nothing below an Any has a name.
  if (!type && place.naming)
    refuse("NAME_MISMATCH", "no one type could have given these values their names", place.naming.way);
  return { ...(type || { kind: "Any" }), name };
}

/** The members of empty containers have a kind and nothing else. */
function typeOfKind({ kind, name, members, groups }: TypeSite, limits: ResolvedLimits): Type | undefined {
  const [first = anyType, second = anyType] = members?.map((member) => typeOf(member, limits)) ?? [];
  if (kind === "Array") return { kind, element: first };
  if (kind === "Map") return { kind, key: first, value: second };
  if (kind === "Tuple") return groups && { kind, ...fieldsOf(groups.get(0) as TypeGroup, limits) };
  if (kind !== "Enum") return [...typeKinds, ...customKinds].includes(kind as never) ? ({ kind } as Type) : undefined;
  const variants = new Map<number, Variant>();
  for (const [id, group] of groups ?? []) {
    const name = nameOf(group);
    if (!name) return undefined;
    variants.set(id, { id, name, ...fieldsOf(group, limits) });
  }
  const both = ["None", "Some"].map((name, id) => [id, { id, name, fields: id ? [anyType] : [] }] as const);
  const option: Type = { kind, name, variants: new Map<number, Variant>([...both, ...variants]) };
  return isOption(option) ? option : { kind, variants };
}

function fieldsOf({ way, fields, fieldNames }: TypeGroup, limits: ResolvedLimits): Fields {
  const names = fieldNames.flatMap((name) => nameOf(name) ?? []);
  const types = fields.map((field) => typeOf(field, limits));
  if (names.length > 0 && new Set(names).size < fields.length) {
    const found = quote(names.join(", "));
    refuse("NAME_MISMATCH", `expected a field_name of its own for each field or for none, found ${found}`, way);
  }
  return { fields: types, fieldNames: names.length > 0 ? names : undefined };
}

export function inferType(json: JsonObject, limits: ResolvedLimits): Type {
  // Types have a tally of their own, so that JSON which was written under some limits is read under the same.
  let placesLeft = Math.max(limits.maxValues, resolveLimits(undefined).maxValues) / TYPE_WEIGHT;
  const root: TypeSite = {};
  addValue(root, json, undefined, () => (--placesLeft > 0 ? {} : undefined));
  try {
    return typeOf(root, limits);
  } catch (error) {
    throw rooted(error, root.name);
  }
}
