export * from "./classic.js";
export * from "./extended.js";
export * from "./regex.js";
export * from "./search.js";
