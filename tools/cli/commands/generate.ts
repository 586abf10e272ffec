import { Option } from "commander";
import { generateTypeScript, toJsonSchema, toOpenApiComponents } from "../../../renderers/generate/index.js";
import type { Dialect } from "../../../src/kinds.js";
import { selectType } from "../../input/type-file.js";
import {
  addLimitFlags,
  dialectOption,
  gatewayOption,
  jsonModes,
  outOption,
  type SourceFlags,
  typeOption,
  wideIntegersOption,
} from "../flags.js";
import { usageProblem } from "../problem.js";
import { readTypeFile, warnOfMissing } from "../read/type-files.js";
import { addExamples, SCHEMA_ARGUMENT, type Subcommand } from "./subcommand.js";

const targets = ["draft-2020-12", "draft-07", "openapi-3.0"] as const;

interface Flags extends SourceFlags {
  mode?: (typeof jsonModes)[number];
  target?: (typeof targets)[number];
  type?: string;
  mini?: boolean;
  jsonSchema?: boolean;
  openapi?: boolean;
  dialect?: Dialect;
  wideIntegers?: "string" | "number";
}

export const generateCommand: Subcommand<Flags> = {
  name: "generate",

  define(command) {
    command
      .summary("write TypeScript codecs or JSON Schema for a schema or package")
      .description("Write a TypeScript module of codecs and their types, or the JSON Schema of the types' JSON.")
      .argument("[schema]", `${SCHEMA_ARGUMENT} (the default)`)
      .addOption(typeOption("only this type and what it refers to, by name, path or index"))
      .addOption(
        new Option("--mini", "use sbor-ts/mini, so that a page loads less").conflicts(["jsonSchema", "openapi"]),
      )
      .addOption(outOption())
      .addOption(gatewayOption())
      .optionsGroup("JSON Schema:")
      .option("--json-schema", "write JSON Schema")
      .addOption(new Option("--openapi", "write it as the components of an OpenAPI document").conflicts("jsonSchema"))
      .addOption(new Option("-m, --mode <mode>", "the JSON to describe (default: natural)").choices(jsonModes))
      .addOption(
        new Option("--target <name>", "the draft to write (default: 2020-12, as in OpenAPI 3.1)").choices(targets),
      )
      .addOption(dialectOption("the dialect of the payloads that the JSON stands for (default: scrypto)"))
      .addOption(wideIntegersOption());
    addLimitFlags(command);
    addExamples(command, {
      "Typed codecs for a whole package": "sbor generate dex.rpd --out dex.ts",
      "The same for a front end": "sbor generate dex.rpd --mini --out dex.ts",
      "The same for a deployed package": "sbor generate package_rdx1… --gateway https://gateway.example --out dex.ts",
      "The data of a resource's NFTs": "sbor generate resource_rdx1… --gateway https://gateway.example --out nft.ts",
      "Plain JSON, described for Fastify": "sbor generate dex.rpd --json-schema --mode plain --target draft-07",
      "JSON Schema for one function's arguments":
        "sbor generate dex.rpd --json-schema -t swap.input --dialect manifest",
    });
  },

  async run(session, [argument], flags) {
    const { mode, target, dialect, wideIntegers } = flags;
    const toJson = flags.openapi ? toOpenApiComponents : flags.jsonSchema ? toJsonSchema : undefined;
    const [stray] =
      Object.entries({ mode, target, dialect, "wide-integers": wideIntegers }).find(([, value]) => value) ?? [];
    if (stray && !toJson) throw usageProblem(`--${stray} needs --json-schema or --openapi`);
    if (wideIntegers && (mode ?? "natural") !== "natural") throw usageProblem("--wide-integers needs --mode natural");
    const file = await readTypeFile(session, argument, flags);
    if (flags.type === undefined) await warnOfMissing(session, file);
    const source = flags.type === undefined ? file.content : selectType(file, flags.type);
    const text = toJson
      ? session.jsonDocument(toJson(source, { mode, target, dialect, wideIntegers }))
      : generateTypeScript(source, { mini: flags.mini });
    await session.stdout.write(text);
  },
};
