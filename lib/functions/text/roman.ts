import { define, floored, optional, text, where } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";

const LARGEST = 3999;
/** The powers of ten are at the even places. */
const LETTERS = "IVXLCDM";
const WORTH = [1, 5, 10, 50, 100, 500, 1000];

/** The letter, or pair of letters, that is worth most without exceeding `rest`. */
function leadingTerm(rest: number, brevity: number): [letters: string, worth: number] {
  const place = WORTH.findLastIndex((worth) => worth <= rest);
  const next = place + 1;
  // Classically, only the power of ten just below may be subtracted. Each step of brevity allows the next smaller letter.
  const classic = place - (place % 2);
  for (let less = Math.max(0, classic - brevity); less <= classic; less++) {
    const worth = WORTH[next] - WORTH[less];
    if (worth <= rest) return [LETTERS[less] + LETTERS[next], worth];
  }
  return [LETTERS[place], WORTH[place]];
}

export const ROMAN = define({
  name: "ROMAN",
  summary: "A number up to 3999 in Roman numerals, from classical (mode 0) to shortest (mode 4).",
  params: [
    where(floored("number"), (value) => value >= 0 && value <= LARGEST),
    optional(
      where(floored("mode"), (mode) => mode >= 0 && mode <= 4),
      0,
    ),
  ],
  examples: [
    ["=ROMAN(1999)", "MCMXCIX"],
    ["=ROMAN(1999;4)", "MIM"],
  ],
  compute: (value, brevity) => {
    let numeral = "";
    while (value > 0) {
      const [letters, worth] = leadingTerm(value, brevity);
      numeral += letters;
      value -= worth;
    }
    return numeral;
  },
});

export const ARABIC = define({
  name: "ARABIC",
  summary: "The number, up to 3999, that a text spells in Roman numerals.",
  params: [text("numeral")],
  examples: [['=ARABIC("MCMXCIX")', 1999]],
  compute: (text) => {
    const numeral = text.toUpperCase();
    let value = 0;
    // The most that the letters still to come may add.
    let room = LARGEST;
    for (let at = 0; at < numeral.length; at++) {
      const place = LETTERS.indexOf(numeral[at]);
      if (place < 0) return INVALID_ARGUMENT;
      const own = WORTH[place];
      const following = WORTH[LETTERS.indexOf(numeral[at + 1])];
      const isPair = following > own;
      const worth = isPair ? following - own : own;
      if (!isPair) room %= WORTH[place + 1] ?? Infinity;
      if (worth > room || following === 2 * own) return INVALID_ARGUMENT;
      value += worth;
      room = isPair ? own - 1 : room - own;
      if (isPair) at++;
    }
    return value;
  },
});
