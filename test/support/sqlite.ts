import Database from "better-sqlite3";
import { slow } from "./slow.js";

/**
 * Compiling better-sqlite3 takes minutes, so package.json keeps it out of `npm ci`.
 * `npm run build:sqlite` compiles it, and the slow tests insist on it.
 */
export const hasSqlite = (() => {
  try {
    return !!new Database(":memory:").close();
  } catch (error) {
    if (slow) throw error;
    return false;
  }
})();
