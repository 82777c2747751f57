function upperOrSame(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length ? upper : character;
}

/**
 * Matching ignores case by comparing capitals, as Calc's does: ς is σ, ı is i, and ß is not ss.
 * Each character keeps its position.
 */
export function fold(text: string): string {
  const upper = text.toUpperCase();
  return upper.length === text.length ? upper : Array.from(text, upperOrSame).join("");
}
