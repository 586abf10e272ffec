import fc from "fast-check";

fc.configureGlobal({ seed: 0x5c4d5b });
