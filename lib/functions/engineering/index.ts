export * from "./bases.js";
export * from "./steps.js";
export * from "./units.js";
