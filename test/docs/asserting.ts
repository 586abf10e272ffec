/** A page's code, in which each `a; // => b` asserts that the two are equal. */
export function asserting(code) {
  const checked = code.replace(/^(\s*)(.+); \/\/ => (.+)$/gm, "$1assertSame($2, $3);");
  return `import { deepStrictEqual as assertSame } from "node:assert";\n${checked}`;
}
