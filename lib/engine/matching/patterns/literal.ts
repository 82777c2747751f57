import { fold } from "./fold.js";
import type { Pattern } from "./pattern.js";

export class Literal implements Pattern {
  readonly folded: string;

  constructor(private readonly text: string) {
    this.folded = fold(text);
  }

  find(text: string, from: number): number {
    return this.text === "" ? -1 : fold(text).indexOf(this.folded, from);
  }

  covers(text: string): boolean {
    return text === this.text || (text.length === this.folded.length && fold(text) === this.folded);
  }
}
