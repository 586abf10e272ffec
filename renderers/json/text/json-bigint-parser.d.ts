declare module "json-bigint/lib/parse.js" {
  type KeyAction = "error" | "ignore" | "preserve";
  export default function makeParser(options: {
    protoAction: KeyAction;
    constructorAction: KeyAction;
  }): (text: string) => unknown;
}
