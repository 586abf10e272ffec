// What the package exports from this folder.

export { type ComponentClient, connectComponent } from "./connect-component.js";
export { connectNfts } from "./connect-nfts.js";
export { connectStore } from "./connect-store.js";
export { type ComponentEvent, EventError, type EventPosition, type StreamOptions } from "./event-stream.js";
export type { KeyedClient } from "./keyed-client.js";
