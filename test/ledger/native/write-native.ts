// Writes ledger/native/generated.ts with the generator's own parts. Unlike a user's module, it declares only the types
// that are shared, and has each blueprint and its events as constants of their own, so that a bundler can drop them.
// It is a table, with a line for each type, event and function.

import { formatAddress, parseAddress, wellKnownType } from "../../../index.js";
import { nameDeclarations } from "../../../renderers/generate/generate-typescript.js";
import { blueprintTrees } from "../../../renderers/generate/plan/blueprint-trees.js";
import { planDeclarations } from "../../../renderers/generate/plan/plan-declarations.js";
import { literal, objectOf, pure } from "../../../renderers/generate/typescript/expression.js";
import { code, layOut, unbroken } from "../../../renderers/generate/typescript/syntax.js";
import { codecDefinition, codecTree, codecUse } from "../../../renderers/generate/typescript/write-codec.js";
import { builderNames } from "../../../schema/well-known.js";

/** No transaction can name an object of the first, and the ledger's data lacks the schema of the last. */
const LEFT_OUT = /Bucket|Proof|Worktop|AuthZone|NonFungibleResourceManager/;

/** The types that the other files of the folder use. */
const NEEDED = /^((Mint|Burn|Freeze|Recall|Withdraw|Deposit)Roles|ModuleConfig|KeyValueStoreInit|NonFungibleIdType)$/;

const typesIn = (tree) => (tree instanceof Map ? [...tree.values()].flatMap(typesIn) : tree.kind ? [tree] : []);

export function writeNative(packages) {
  const trees = packages.flatMap((source) => [...blueprintTrees(source)]).filter(([name]) => !LEFT_OUT.test(name));
  const metadataValue = { ...wellKnownType("MetadataValue"), name: "GenericMetadataValue" };
  const builtIn = builderNames().set(metadataValue, 'named(m.metadataValue, "GenericMetadataValue")');
  const { declarations, canonical } = planDeclarations(
    { entries: new Map(typesIn(new Map(trees)).entries()), listed: [] },
    { builtIn, deservesName: ({ name }) => NEEDED.test(name) },
  );
  const scope = { builders: "m", canonical, builtIn, names: nameDeclarations(declarations), pending: new Set() };
  const constant = (name, { value }) => layOut(code`export const ${name} = ${pure(value)};`);
  const line = ({ value }) => literal(unbroken(value));
  const lines = (tree) =>
    objectOf(Array.from(tree, ([key, part]) => [key, line((part.kind ? codecUse : codecTree)(part, scope))]));

  const blueprints = trees.map(([name, tree]) => {
    const { package: address, state, events, functions, methods } = Object.fromEntries(tree);
    const blueprint = objectOf([
      ["name", literal(`"${name}"`)],
      ["package", literal(`"${formatAddress(parseAddress(address).nodeId)}"`)],
      ...(state ? [["state", line(codecUse(state, scope))]] : []),
      ["events", literal(`${name}Events`)],
      ["functions", lines(functions)],
      ["methods", lines(methods)],
    ]);
    const comment = `/** The ledger's ${name} blueprint. */`;
    return `${constant(`${name}Events`, lines(events))}\n\n${comment}\n${constant(name, blueprint)}`;
  });
  return `${[
    "// biome-ignore-all format: generated\n// Generated from the ledger's schemas. `npx vitest run test/ledger/native -u` writes it again.",
    'import * as m from "./builders.js";',
    declarations.map(({ type }) => constant(scope.names.get(type), line(codecDefinition(type, scope)))).join("\n"),
    ...blueprints,
  ].join("\n\n")}\n`;
}
