// The engine refuses an assertion that makes no sense for its resource, whatever the worktop holds.

import { nativeBlueprintOf } from "../../native/native-names.js";

type LocalIds = readonly string[] | ReadonlySet<string>;

/** What a V2 assertion asks of one resource. */
export type ResourceConstraint =
  | { variant: "NonZeroAmount" }
  | { variant: "ExactAmount" | "AtLeastAmount"; value: string }
  | { variant: "ExactNonFungibles" | "AtLeastNonFungibles"; value: LocalIds }
  | {
      variant: "General";
      value: {
        required_ids: LocalIds;
        lower_bound: { variant: "NonZero" } | { variant: "Inclusive"; value: string };
        upper_bound: { variant: "Inclusive"; value: string } | { variant: "Unbounded" };
        allowed_ids: { variant: "Allowlist"; value: LocalIds } | { variant: "Any" };
      };
    };

const ONE = 10n ** 18n;

function subunitsOf(amount: string): bigint {
  const [whole, fraction = ""] = amount.split(".");
  return BigInt(whole + fraction.padEnd(18, "0"));
}

const NO_IDS = "a fungible resource has no local ids";

/** `mustBeWhole` holds for a V2 assertion of a non-fungible resource. */
export function amountProblem(amount: string, mustBeWhole = false): string | undefined {
  if (amount[0] === "-") return `an asserted amount cannot be negative, as ${amount} is`;
  if (mustBeWhole && amount.includes(".")) return `an amount of non-fungibles must be whole, and ${amount} is not`;
  return undefined;
}

export function constraintProblem(resource: string, constraint: ResourceConstraint): string | undefined {
  const isFungible = nativeBlueprintOf(resource, undefined) === "FungibleResourceManager";
  if (constraint.variant === "NonZeroAmount") return undefined;
  if (typeof constraint.value === "string") return amountProblem(constraint.value, !isFungible);
  if (constraint.variant !== "General") return isFungible ? NO_IDS : undefined;

  const { required_ids, lower_bound, upper_bound, allowed_ids } = constraint.value;
  const required = [...required_ids];
  const allowed = allowed_ids.variant === "Any" ? undefined : new Set(allowed_ids.value);
  if (isFungible && (required.length || allowed?.size)) return NO_IDS;
  for (const bound of [lower_bound, upper_bound]) {
    const problem = bound.variant === "Inclusive" && amountProblem(bound.value, !isFungible);
    if (problem) return problem;
  }
  const least = lower_bound.variant === "NonZero" ? 1n : subunitsOf(lower_bound.value);
  const most = upper_bound.variant === "Unbounded" ? Infinity : subunitsOf(upper_bound.value);
  if (least > most) return "the lower bound is above the upper bound";
  if (BigInt(required.length) * ONE > most) return "more ids are required than the upper bound allows";
  if (allowed && least > BigInt(allowed.size) * ONE) return "fewer ids are allowed than the lower bound asks for";
  const barred = allowed && required.find((id) => !allowed.has(id));
  return barred && `the id ${barred} is required, but not allowed`;
}
