/** Something to look for in a text. Case is ignored, unless a regular expression says otherwise. */
export interface Pattern {
  /** Where the first match at or after `from` starts, or -1. */
  find(text: string, from: number): number;
  /** Whether it matches the whole text. */
  covers(text: string): boolean;
}
