/** The same function, which works again only when its arguments are not the very ones of its last call. */
export function memoized<Arguments extends unknown[], Result>(
  work: (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  let last: { given: Arguments; result: Result } | undefined;
  return (...given) => {
    if (last?.given.length !== given.length || last.given.some((argument, i) => argument !== given[i])) {
      last = { given, result: work(...given) };
    }
    return last.result;
  };
}
