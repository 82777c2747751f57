export * from "./many-criteria.js";
export * from "./one-criterion.js";
