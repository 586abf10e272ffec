// The type that gave well-formed Programmatic JSON its names. One pass merges the values that stand in the same place,
// such as the elements of an array, and then each place becomes a type.

import { customKinds, typeKinds } from "../../../../schema/files/layout.js";
import { isOption } from "../../../../schema/option.js";
import { anyType, type Fields, type Type, type Variant } from "../../../../schema/type.js";
import { nameProblem } from "../../../../schema/validity.js";
import { type ErrorCode, type PathStep, quote, SborError } from "../../../../src/error.js";
import { exceeded, type ResolvedLimits, resolveLimits } from "../../../../src/limits.js";
import type { JsonObject } from "../../objects.js";
import { variantIdFromJson } from "../modes/names.js";

/** A type, with what the renderers prepare for it, takes as much memory as this many values. */
const TYPE_WEIGHT = 24;

/** A name that several values must agree on. A fault waits, as it does not matter below a place that becomes Any. */
interface Name {
  name?: string;
  fault?: [code: ErrorCode, reason: string, steps: PathStep[]];
}

/** A place is `undefined` where it is known to get no type. */
interface Place extends Name {
  kind?: unknown;
  /** Values of several shapes stand here. */
  isMixed?: boolean;
  /** The way to the first value here that has a name for something inside it. */
  naming?: PathStep[];
  /** An array's element, or a map's key and value. */
  members?: (Place | undefined)[];
  /** A tuple's fields at 0, or each variant's by its id. */
  groups?: Map<number, Group>;
}

interface Group extends Name {
  readonly steps: PathStep[];
  readonly fields: (Place | undefined)[];
  readonly fieldNames: Name[];
}

const memberKeys = /* @__PURE__ */ ["element", "key", "value"].map((role) => {
  return [`${role}_kind`, `${role}_name`, `${role}_type_name`];
});

class Inference {
  private readonly steps: PathStep[] = [];
  private readonly limits: ResolvedLimits;
  private readonly root: string | undefined;
  private placesLeft: number;

  constructor(json: JsonObject, limits: ResolvedLimits) {
    this.limits = limits;
    this.root = nameProblem(json.type_name) ? undefined : (json.type_name as string);
    // Types have a tally of their own, so that the JSON which some limits write is read under the same.
    this.placesLeft = Math.max(limits.maxValues, resolveLimits(undefined).maxValues) / TYPE_WEIGHT;
  }

  private newPlace(): Place | undefined {
    return --this.placesLeft > 0 ? {} : undefined;
  }

  private addName(to: Name | undefined, name: unknown): void {
    if (!to || name == null || name === to.name || to.fault) return;
    const problem = nameProblem(name);
    if (problem) to.fault = ["INVALID_JSON", problem, [...this.steps]];
    else if (to.name)
      to.fault = ["NAME_MISMATCH", `values of one type are named both ${to.name} and ${name}`, [...this.steps]];
    else to.name = name as string;
  }

  private addKind(place: Place | undefined, kind: unknown, name: unknown): void {
    this.addName(place, name);
    if (!place) return;
    place.kind ??= kind;
    place.isMixed ||= place.kind !== kind;
  }

  /** Merges a value into its place, and tells whether it or anything inside it has a name. */
  add(place: Place | undefined, json: JsonObject): boolean {
    const kind = json.kind === "Bytes" ? "Array" : json.kind;
    this.addKind(place, kind, json.type_name);
    const open = place?.isMixed ? undefined : place;
    let isNaming = json.variant_name != null;
    if (kind === "Tuple" || kind === "Enum") isNaming = this.addFields(open, json) || isNaming;
    if (kind === "Array" || kind === "Map") isNaming = this.addMembers(open, json) || isNaming;
    if (place && isNaming) place.naming ??= [...this.steps];
    return isNaming || (json.type_name ?? json.field_name) != null;
  }

  private addFields(place: Place | undefined, json: JsonObject): boolean {
    const fields = json.fields as JsonObject[];
    const isEnum = json.kind === "Enum";
    const id = isEnum ? variantIdFromJson(json) : 0;
    let group = place?.groups?.get(id);
    if (place && !group) {
      group = {
        steps: [...this.steps],
        fields: Array.from({ length: fields.length }, () => this.newPlace()),
        fieldNames: [],
      };
      place.groups = (place.groups ?? new Map()).set(id, group);
    }
    if (isEnum) this.addName(group, json.variant_name);
    if (place && group?.fields.length !== fields.length) place.isMixed = true;
    const depth = this.steps.length;
    if (isEnum && group?.name) this.steps.push(group.name);
    let isNaming = false;
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      const name = field.field_name;
      this.steps.push(typeof name === "string" ? name : `${i}`);
      if (group?.fields[i]) {
        group.fieldNames[i] ??= {};
        this.addName(group.fieldNames[i], name);
      }
      isNaming = this.add(group?.fields[i], field) || isNaming;
      this.steps.pop();
    }
    if (this.steps.length > depth) this.steps.pop();
    return isNaming;
  }

  private addMembers(place: Place | undefined, json: JsonObject): boolean {
    const isMap = json.kind === "Map";
    const members = (isMap ? memberKeys.slice(1) : [memberKeys[0]]).map(([kind, name, typeName], side) => {
      const member = place && (place.members ? place.members[side] : this.newPlace());
      this.addKind(member, json[kind], json[name]);
      this.addName(member, json[typeName]);
      return member;
    });
    if (place) place.members = members;
    const list = (isMap ? json.entries : json.kind === "Array" ? json.elements : []) as JsonObject[];
    let isNaming = false;
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      this.steps.push(i);
      for (let side = 0; isMap && side < 2; side++) {
        const role = side ? "value" : "key";
        this.steps.push(role);
        isNaming = this.add(members[side], item[role] as JsonObject) || isNaming;
        this.steps.pop();
      }
      if (!isMap) isNaming = this.add(members[0], item) || isNaming;
      this.steps.pop();
    }
    return isNaming;
  }

  private refuse(code: ErrorCode, reason: string, steps: PathStep[]): never {
    throw new SborError(code, reason, { steps, root: this.root });
  }

  private nameOf({ name, fault }: Name): string | undefined {
    return fault ? this.refuse(...fault) : name;
  }

  typeOf(place: Place | undefined): Type {
    if (!place) return exceeded("maxValues", this.limits);
    const name = this.nameOf(place);
    const type = !place.isMixed && this.typeOfKind(place, name);
    // Only Any takes values of several shapes, and nothing below an Any has a name.
    if (!type && place.naming)
      this.refuse("NAME_MISMATCH", "no one type could have given these values their names", place.naming);
    return { ...(type || { kind: "Any" }), name };
  }

  /** The members of empty containers have a kind and nothing else. */
  private typeOfKind({ kind, members, groups }: Place, name: string | undefined): Type | undefined {
    const [first = anyType, second = anyType] = members?.map((member) => this.typeOf(member)) ?? [];
    if (kind === "Array") return { kind, element: first };
    if (kind === "Map") return { kind, key: first, value: second };
    if (kind === "Tuple") return groups && { kind, ...this.fieldsOf(groups.get(0) as Group) };
    if (kind !== "Enum") return [...typeKinds, ...customKinds].includes(kind as never) ? ({ kind } as Type) : undefined;
    const variants = new Map<number, Variant>();
    for (const [id, group] of groups ?? []) {
      const name = this.nameOf(group);
      if (!name) return undefined;
      variants.set(id, { id, name, ...this.fieldsOf(group) });
    }
    const both = ["None", "Some"].map((name, id) => [id, { id, name, fields: id ? [anyType] : [] }] as const);
    const option: Type = { kind, name, variants: new Map<number, Variant>([...both, ...variants]) };
    return isOption(option) ? option : { kind, variants };
  }

  private fieldsOf({ steps, fields, fieldNames }: Group): Fields {
    const types = fields.map((field) => this.typeOf(field));
    const names = fieldNames.flatMap((name) => this.nameOf(name) ?? []);
    if (names.length > 0 && new Set(names).size < fields.length) {
      const found = quote(names.join(", "));
      this.refuse(
        "NAME_MISMATCH",
        `expected a field_name of its own for each field or for none, found ${found}`,
        steps,
      );
    }
    return { fields: types, fieldNames: names.length > 0 ? names : undefined };
  }
}

export function inferType(json: JsonObject, limits: ResolvedLimits): Type {
  const inference = new Inference(json, limits);
  const root = {};
  inference.add(root, json);
  return inference.typeOf(root);
}
