import { decode, encode, fromJsonString, toJson, toJsonString } from "sbor-ts";
import { printTable } from "./report.js";
import { median, sink } from "./timing.js";
import { OrderBook, orderBook } from "./workloads.js";

const options = { type: OrderBook.type, network: "mainnet" };

const jobs = {
  "bytes to Programmatic text": ({ bytes }) => toJsonString(bytes, options),
  "bytes to Programmatic objects": ({ bytes }) => toJson(bytes, options),
  "Programmatic text to bytes": ({ text }) => encode(fromJsonString(text, options)),
  "bytes to a typed value": ({ bytes }) => OrderBook.decode(bytes, options),
  "bytes to the value tree": ({ bytes }) => decode(bytes),
};

/** It takes two collections for dead buffers to leave the count. */
function memoryInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function measure(job, input) {
  const runs = Array.from({ length: 5 }, () => {
    sink.latest = undefined;
    const before = memoryInUse();
    const start = performance.now();
    sink.latest = job(input);
    return [performance.now() - start, (memoryInUse() - before) / 1e6];
  });
  const [time, memory] = [0, 1].map((i) => median(runs.map((run) => run[i])));
  return `${time.toFixed(0)} ms, ${memory.toFixed(0)} MB`;
}

export function printScaling() {
  const sizes = [1, 2, 5, 10];
  const columns = sizes.map((megabytes) => {
    const bytes = OrderBook.encode(orderBook(megabytes * 20_000));
    const input = { bytes, text: toJsonString(bytes, options) };
    return Object.values(jobs).map((job) => measure(job, input));
  });
  const rows = Object.keys(jobs).map((title, i) => [title, ...columns.map((column) => column[i])]);
  printTable("Time, and memory held by the result", ["job", ...sizes.map((size) => `${size} MB`)], rows);
}
