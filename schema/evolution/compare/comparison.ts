/**
 * What a change means for data of the old type.
 *
 * - `identical`: no type has changed.
 * - `extended`: old bytes still read and give the same JSON. This is Rust's `allow_extension`.
 * - `renamed`: old bytes still read, but their JSON changes.
 * - `breaking`: some old bytes may no longer read.
 */
export type Verdict = "identical" | "extended" | "renamed" | "breaking";

/**
 * What has changed. `added` and `removed` concern a blueprint, a function, an event or another root.
 * `shared` marks a further use of a type whose changes are listed at another path.
 */
export type ChangeKind =
  | "kind-changed"
  | "rule-changed"
  | "type-renamed"
  | "field-added"
  | "field-removed"
  | "field-renamed"
  | "fields-changed"
  | "variant-added"
  | "variant-removed"
  | "variant-renamed"
  | "added"
  | "removed"
  | "shared";

/** One difference between two types. */
export interface Change {
  /** Where it is, by the old names, such as `OrderBook.orders[].price`. */
  readonly path: string;
  /** What it means on its own. */
  readonly verdict: Exclude<Verdict, "identical">;
  /** What sort of change it is, for programs. */
  readonly kind: ChangeKind;
  /** The change in words, for people. */
  readonly message: string;
  /** Set where a name has moved, so that old data is read without an error as another field or variant. */
  readonly misread?: true;
}

/** A difference between two packages that leaves old data readable, and so does not bear on the verdict. */
export interface PolicyChange {
  /** Such as `Till.functions.withdraw` or `Till.roles.admin`. */
  readonly path: string;
  /** Who may call a function or reassign a role; what a call costs; or something else that a blueprint declares. */
  readonly kind: "authorization" | "royalty" | "dependency" | "feature";
  /** The change in words, for people. */
  readonly message: string;
}

/** The result of a comparison: plain data, ready for `JSON.stringify` or `formatComparison`. */
export interface Comparison {
  /** The gravest verdict of any change. */
  readonly verdict: Verdict;
  /** In the order of the fields. Past 10,000, the gravest are kept. */
  readonly changes: readonly Change[];
  /** How many changes were left out of the list. */
  readonly omitted: number;
  /** Changes to a package's authorization, royalties, dependencies and features. Absent if there are none. */
  readonly policy?: readonly PolicyChange[];
  /** What one of two packages came without, such as `"authorization"`. Absent if nothing was left out. */
  readonly notCompared?: readonly string[];
}

export const gravestFirst = ["breaking", "renamed", "extended"] as const;

/** A change, placed by `step`: the end of its path, after that of the types being compared. */
export interface Finding extends Omit<Change, "path"> {
  readonly step: string;
}

export function finding(step: string, verdict: Change["verdict"], kind: ChangeKind, message: string): Finding {
  return { step, verdict, kind, message };
}
