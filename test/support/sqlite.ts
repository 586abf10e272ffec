import Database from "better-sqlite3";
import { slow } from "./slow.js";

/** npm does not compile better-sqlite3 unless asked. `npm run build:sqlite` does, and the slow tests insist on it. */
export const hasSqlite = (() => {
  try {
    return !!new Database(":memory:").close();
  } catch (error) {
    if (slow) throw error;
    return false;
  }
})();
