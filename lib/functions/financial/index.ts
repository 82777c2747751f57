export * from "./annuities.js";
export * from "./cash-flows.js";
