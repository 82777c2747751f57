export * from "./matrices.js";
