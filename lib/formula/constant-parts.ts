import { isSimple } from "./moving-parts.js";

/** A number in a formula's text, or what stands between the quotes of a text. */
export interface ConstantPart {
  readonly start: number;
  readonly end: number;
  readonly value: number | string;
}

const WORDS = /\[(?:[^\]']|'[^']*')*\]|"(?:[^"]|"")*"|[A-Z][A-Z\d.]*\(|[\d.]+/g;

/** The constants of a simple formula that others could take the place of, spelled as `String` spells them. */
export function constantParts(text: string): ConstantPart[] {
  const parts: ConstantPart[] = [];
  if (!isSimple(text)) return parts;
  WORDS.lastIndex = 0;
  for (let match; (match = WORDS.exec(text));) {
    const [word] = match;
    const start = match.index;
    const end = start + word.length;
    if (word[0] === '"') {
      if (word.indexOf('"', 1) === word.length - 1)
        parts.push({ start: start + 1, end: end - 1, value: word.slice(1, -1) });
    } else if (word[0] <= "9" && String(Number(word)) === word && !/[A-Z]/.test(text.charAt(end))) {
      parts.push({ start, end, value: Number(word) });
    }
  }
  return parts;
}
