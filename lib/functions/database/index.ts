export * from "./statistics.js";
