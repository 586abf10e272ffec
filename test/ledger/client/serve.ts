import { onTestFinished } from "vitest";
import { connectGateway } from "../../../ledger/index.js";
import { startGateway } from "../fake-gateway.js";
import { entities } from "./sample-lender.js";

/** The lender's ledger and a client of it, for one test. */
export async function serve(setup = {}, options = {}) {
  const server = await startGateway({ entities, ...setup });
  onTestFinished(server.close);
  return { ...server, gateway: connectGateway(server.url, options) };
}

export async function all(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}
