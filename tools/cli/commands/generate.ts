import { Option } from "commander";
import { generateTypeScript, toJsonSchema, toOpenApiComponents } from "../../../index.js";
import type { Dialect } from "../../../src/kinds.js";
import type { Limits } from "../../../src/limits.js";
import { selectType } from "../../input/type-file.js";
import { addLimitFlags, dialectOption, outOption, typeOption, wideIntegersOption } from "../flags.js";
import { readTypeFile } from "../load.js";
import { usageProblem } from "../problem.js";
import { addExamples, SCHEMA_ARGUMENT, type Subcommand } from "./subcommand.js";

interface Flags extends Limits {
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
        "Write a TypeScript module of codecs and their types, or the JSON Schema of the types' Natural JSON.",
      )
      .argument("[schema]", `${SCHEMA_ARGUMENT} (the default)`)
      .addOption(typeOption("only this type and what it refers to, by name, path or index"))
      .addOption(outOption())
      .optionsGroup("JSON Schema:")
      .option("--json-schema", "write JSON Schema 2020-12")
      .addOption(new Option("--openapi", "write it as OpenAPI 3.1 components").conflicts("jsonSchema"))
      .addOption(dialectOption("the dialect of the payloads that the JSON stands for (default: scrypto)"))
      .addOption(wideIntegersOption());
    addLimitFlags(command);
    addExamples(command, {
      "Typed codecs for a whole package": "sbor generate dex.rpd --out dex.ts",
      "JSON Schema for one function's arguments":
        "sbor generate dex.rpd --json-schema -t swap.input --dialect manifest",
    });
  },

  async run(session, [argument], flags) {
    const { dialect, wideIntegers } = flags;
    const toJson = flags.openapi ? toOpenApiComponents : flags.jsonSchema ? toJsonSchema : undefined;
    if (!toJson && (dialect || wideIntegers)) {
      throw usageProblem(`${dialect ? "--dialect" : "--wide-integers"} needs --json-schema or --openapi`);
    }
    const file = await readTypeFile(session, argument, flags);
    const source = flags.type === undefined ? file.content : selectType(file, flags.type);
    const text = toJson ? session.jsonDocument(toJson(source, { dialect, wideIntegers })) : generateTypeScript(source);
    await session.stdout.write(text);
  },
};
