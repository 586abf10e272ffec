export { readNamedJson } from "../../ledger/responses/json/named-json.js";
