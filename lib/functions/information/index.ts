export * from "./cell-contents.js";
export * from "./errors.js";
export * from "./parity.js";
export * from "./types.js";
export * from "./value-tests.js";
