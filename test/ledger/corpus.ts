import { readFileSync } from "node:fs";
import { dataPath, readFiles } from "../support/data.js";

export const corpusJson = (path) => JSON.parse(readFileSync(dataPath(path), "utf8"));

/** The eight native packages, each as a response of `/state/entity/details`. */
export const nativeDetails = readFiles("corpus/ledger").map(({ bytes }) => JSON.parse(Buffer.from(bytes).toString()));

/** A response as the Core API's stream gives it, with no JSON beside the hex. */
export const withoutNames = (json) =>
  JSON.parse(JSON.stringify(json), (key, value) => (key === "programmatic_json" ? undefined : value));
