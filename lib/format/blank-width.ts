const NARROW = " !\"'(),-./:;I[\\]`fijlrt{|}";
const WIDE = "%@MWmw";

/** The spaces that stand for the width of a character, as `_)` asks in a format code. */
export function blankOfWidth(character: string): string {
  if (character < " ") return "";
  return NARROW.includes(character) ? " " : WIDE.includes(character) ? "   " : "  ";
}
