export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Results land here, so that no work is optimised away. */
export const sink = { latest: undefined, checksum: 0 };

/** Reading a character makes the engine flatten a string that was built by joining. */
function consume(result) {
  if (typeof result === "string") sink.checksum ^= result.charCodeAt(result.length >> 1);
  else if (Array.isArray(result)) for (let i = 0; i < result.length; i++) consume(result[i]);
  else if (result?.constructor === Object) for (const key in result) consume(result[key]);
}

function timePasses({ inputs, run }, passes) {
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (const input of inputs) {
      sink.latest = run(input);
      consume(sink.latest);
    }
  }
  return (performance.now() - start) / passes;
}

const ROUNDS = 15;
const TURN_MS = 25;

/** The median time of one call of each contender, `{ inputs, run }`, in microseconds. They take turns. */
export function race(contenders) {
  const passes = contenders.map((contender) => {
    const warm = performance.now() + 8 * TURN_MS;
    let time = timePasses(contender, 1);
    while (performance.now() < warm) time = timePasses(contender, 1);
    return Math.ceil(TURN_MS / time);
  });
  const times = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, contender] of contenders.entries()) times[i].push(timePasses(contender, passes[i]));
  }
  return times.map((list, i) => (median(list) * 1000) / contenders[i].inputs.length);
}
