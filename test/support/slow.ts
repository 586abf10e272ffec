/** Whether to run the slow tests too. `.ci/run` does; `npm test` alone leaves them out to stay under five minutes. */
export const slow = process.env.SBOR_SLOW_TESTS === "1";
