export * from "./from-number.js";
export * from "./join.js";
export * from "./letter-case.js";
export * from "./parts.js";
export * from "./rewrite.js";
export * from "./to-number.js";
