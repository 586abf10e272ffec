import { mismatch, quote } from "../../src/error.js";
import type { BlueprintCodecs } from "../blueprints/blueprint.js";
import { blueprintTest } from "../blueprints/match-blueprint.js";
import type { EntityDetails } from "../gateway/answers.js";
import { fetchOne } from "../gateway/entities.js";
import type { Post } from "../gateway/post.js";
import { nativeBlueprintOf } from "../native/native-names.js";
import { textAt } from "../responses/json/json-path.js";

const label = (name: string, owner: string | undefined) => quote(name) + (owner ? ` of ${quote(owner)}` : "");

/** Fetches a component's details, and refuses one that is not of the blueprint. */
export async function componentDetails(post: Post, wanted: BlueprintCodecs, entity: string): Promise<EntityDetails> {
  const answer = await fetchOne(post, entity, { ancestor_identities: true });
  const [blueprint, owner] = ["blueprint_name", "package_address"].map((key) =>
    textAt(answer.items[0], "details", key),
  );
  if (blueprintTest(wanted.name, wanted.package)({ entity, blueprint, package: owner })) return answer;
  const name = blueprint ?? nativeBlueprintOf(entity, undefined);
  const found = name === undefined ? "no component" : label(name, owner);
  return mismatch("TYPE_MISMATCH", `the blueprint ${label(wanted.name, wanted.package)} at ${entity}`, found);
}
