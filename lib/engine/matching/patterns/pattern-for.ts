import type { PatternSyntax } from "../../../model/settings.js";
import { Expression } from "./expression.js";
import { Literal } from "./literal.js";
import type { Pattern } from "./pattern.js";
import { Wildcards } from "./wildcards.js";

function hasAnyOf(text: string, signs: string): boolean {
  for (let at = 0; at < signs.length; at++) if (text.includes(signs[at])) return true;
  return false;
}

/** A text with none of a syntax's signs is literal. So is any one sign of regular expressions alone, but the dot. */
export function patternFor(text: string, syntax: PatternSyntax): Pattern {
  if (syntax === "wildcards" && hasAnyOf(text, "*?~")) return new Wildcards(text);
  if (syntax === "regex" && (text.length > 1 ? hasAnyOf(text, ".*?+[]^$\\<>()|") : text === ".")) {
    return new Expression(text);
  }
  return new Literal(text);
}
