import { quote } from "../../../src/error.js";

/** A file may call its roots and blueprints anything, so a path that is not plain is quoted. */
export function rootPath(path: string): string {
  return /^[\w.]{1,300}$/.test(path) ? path : quote(path);
}
