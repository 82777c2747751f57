/** The bundle that the bin and the worker threads share. */
export { start } from "./main.js";
export { work } from "./worker.js";
