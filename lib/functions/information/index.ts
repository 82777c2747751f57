export * from "./cell-contents.js";
export * from "./cell.js";
export * from "./errors.js";
export * from "./info.js";
export * from "./parity.js";
export * from "./styling.js";
export * from "./types.js";
export * from "./value-tests.js";
