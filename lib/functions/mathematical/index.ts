export * from "./arithmetic.js";
export * from "./hyperbolic.js";
export * from "./multiples.js";
export * from "./powers.js";
export * from "./random.js";
export * from "./rounding.js";
export * from "./totals.js";
export * from "./trigonometry.js";
