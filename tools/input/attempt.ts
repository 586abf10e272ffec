export { attempt, succeeds } from "../../ledger/responses/attempt.js";
