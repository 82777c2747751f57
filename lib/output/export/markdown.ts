import type { GridSyntax } from "./grid-text.js";

/** An underscore inside a word means nothing. */
const MARKUP = /[\\`*~[\]|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g;

function escapeMarkdown(text: string): string {
  return text
    .replace(MARKUP, "\\$&")
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replaceAll("<", "&lt;")
    .replace(/\r\n?|\n/g, "<br>");
}

/** A table as GitHub and GitLab read it. Its first row is the header, and a cell's text is never markup. */
export const MARKDOWN: GridSyntax = {
  separator: " | ",
  text: escapeMarkdown,
  other: escapeMarkdown,
  lineStart: "| ",
  lineEnd: " |\n",
  blank: "",
  rule: (width) => `|${" --- |".repeat(width)}\n`,
};
