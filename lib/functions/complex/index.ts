export * from "./arithmetic.js";
export * from "./elementary.js";
export * from "./parts.js";
