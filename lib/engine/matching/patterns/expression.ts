import { type Regex, regexFor } from "../regex/regex.js";
import { type Match, widthAt } from "../regex/tree.js";
import type { Pattern } from "./pattern.js";

/** A regular expression as criteria and SEARCH use it. One that is not valid matches nothing. */
export class Expression implements Pattern {
  /** Null until it is first needed, which is never when the answer is remembered. */
  private regex: Regex | undefined | null = null;

  constructor(private readonly expression: string) {}

  private compile(): Regex | undefined {
    // Calc adds these two, for the start and the end of a word, to ICU's syntax.
    const standard = this.expression.replace(/\\./gs, (escape) =>
      escape === "\\<" || escape === "\\>" ? "\\b" : escape,
    );
    return regexFor(standard, true);
  }

  find(text: string, from: number): number {
    return this.firstMatch(text, from)?.start ?? -1;
  }

  /** As in Calc, only the first match is tried: `a|ab` does not cover "ab". */
  covers(text: string): boolean {
    return this.firstMatch(text, 0)?.groups[0].length === text.length;
  }

  /** An empty match counts only at the end of the text. */
  private firstMatch(text: string, from: number): Match | undefined {
    if (this.regex === null) this.regex = this.compile();
    for (;;) {
      const match = this.regex?.find(text, from);
      if (!match || match.groups[0] !== "" || match.start === text.length) return match;
      from = match.start + widthAt(text, match.start);
      if (from >= text.length) return undefined;
    }
  }
}
