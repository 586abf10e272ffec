import { Option } from "commander";
import { generateTypeScript, toJsonSchema, toOpenApiComponents } from "../../../index.js";
import type { Dialect } from "../../../src/kinds.js";
import { selectType } from "../../input/type-file.js";
import {
  addLimitFlags,
  dialectOption,
  gatewayOption,
  outOption,
  type SourceFlags,
  typeOption,
  wideIntegersOption,
} from "../flags.js";
import { usageProblem } from "../problem.js";
import { readTypeFile, warnOfMissing } from "../read/type-files.js";
import { addExamples, SCHEMA_ARGUMENT, type Subcommand } from "./subcommand.js";

interface Flags extends SourceFlags {
  type?: string;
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
      .description(
        "Write a TypeScript module of codecs and their types, or the JSON Schema of the types' Natural or plain JSON.",
      )
      .argument("[schema]", `${SCHEMA_ARGUMENT} (the default)`)
      .addOption(typeOption("only this type and what it refers to, by name, path or index"))
      .addOption(outOption())
      .addOption(gatewayOption())
      .optionsGroup("JSON Schema:")
      .option("--json-schema", "write JSON Schema")
      .addOption(new Option("--openapi", "write it as the components of an OpenAPI document").conflicts("jsonSchema"))
      .addOption(dialectOption("the dialect of the payloads that the JSON stands for (default: scrypto)"))
      .addOption(wideIntegersOption());
    addLimitFlags(command);
    addExamples(command, {
      "Typed codecs for a whole package": "sbor generate dex.rpd --out dex.ts",
      "The same for a deployed package": "sbor generate package_rdx1… --gateway https://gateway.example --out dex.ts",
      "JSON Schema for one function's arguments":
        "sbor generate dex.rpd --json-schema -t swap.input --dialect manifest",
    });
  },

  async run(session, [argument], flags) {
    const { dialect, wideIntegers } = flags;
    const toJson = flags.openapi ? toOpenApiComponents : flags.jsonSchema ? toJsonSchema : undefined;
    const [stray] = Object.entries({ dialect, "wide-integers": wideIntegers }).find(([, value]) => value) ?? [];
    if (stray && !toJson) throw usageProblem(`--${stray} needs --json-schema or --openapi`);
    const file = await readTypeFile(session, argument, flags);
    if (flags.type === undefined) await warnOfMissing(session, file);
    const source = flags.type === undefined ? file.content : selectType(file, flags.type);
    const text = toJson ? session.jsonDocument(toJson(source, { dialect, wideIntegers })) : generateTypeScript(source);
    await session.stdout.write(text);
  },
};
