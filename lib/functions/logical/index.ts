export * from "./branches.js";
export * from "./connectives.js";
export * from "./let.js";
