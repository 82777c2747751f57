export * from "./counts.js";
export * from "./dispersion.js";
export * from "./extremes.js";
export * from "./means.js";
export * from "./modes.js";
export * from "./percentiles.js";
export * from "./ranks.js";
export * from "./shape.js";
