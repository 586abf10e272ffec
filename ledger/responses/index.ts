// What `sbor-ts/ledger` exports for API responses, events and the Gateway.

export type * from "../events/event-values.js";
export { type BlueprintEvent, type EventOptions, readEvent } from "../events/read-event.js";
export { type NativeEventOptions, readNativeEvent } from "../events/read-native-event.js";
export type * from "../gateway/answers.js";
export { connectGateway } from "../gateway/connect-gateway.js";
export type { Gateway, GatewayClient } from "../gateway/gateway.js";
export type { AtOptions, GatewayCallOptions, GatewayFetch, GatewayOptions } from "../gateway/options.js";
export type { PreviewOptions } from "../gateway/preview.js";
export type { EntityOptIns, PreviewFlags, TransactionOptIns } from "../gateway/requests.js";
export type { EventOrigin, SchemaReference, ValueRole } from "./json/surroundings.js";
export { type NamedCall, nameCalls } from "./name-calls.js";
export type { ResponseOptions } from "./open-response.js";
export type { SchemaOptions } from "./packages/catalog.js";
export { type PackageOptions, readPackage } from "./read-package.js";
export { type ResponseValue, readResponse } from "./read-response.js";
