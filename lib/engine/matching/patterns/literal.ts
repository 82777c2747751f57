import { foldCase } from "../../values/compare.js";
import type { Pattern } from "./pattern.js";

/** Folds case so that each character keeps its position, and folds alike wherever in a word it stands. */
export function foldInPlace(text: string): string {
  let folded = foldCase(text);
  if (folded.length !== text.length) folded = foldCase(text.replaceAll("İ", "i"));
  return folded.includes("ς") ? folded.replaceAll("ς", "σ") : folded;
}

export class Literal implements Pattern {
  /** Texts that it covers have this folded form. */
  readonly folded: string;
  private needle: string | undefined;

  constructor(private readonly text: string) {
    this.folded = foldCase(text);
  }

  find(text: string, from: number): number {
    return this.text === "" ? -1 : foldInPlace(text).indexOf((this.needle ??= foldInPlace(this.text)), from);
  }

  covers(text: string): boolean {
    return text === this.text || foldCase(text) === this.folded;
  }
}
