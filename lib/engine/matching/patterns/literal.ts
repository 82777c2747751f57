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
    const { folded } = this;
    if (text.length !== folded.length) return false;
    // Most texts differ in their last character, which in ASCII shows without folding.
    const last = text.charCodeAt(text.length - 1);
    if (last < 0x80 && (last | 0x20) !== (folded.charCodeAt(text.length - 1) | 0x20)) return false;
    return text === this.text || fold(text) === folded;
  }
}
