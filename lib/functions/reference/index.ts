export * from "./hyperlink.js";
export * from "./indirect.js";
export * from "./parts.js";
export * from "./position.js";
