import { define, floored, optional, text, where } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";

const radix = where(floored("radix"), (value) => value >= 2 && value <= 36);

export const BASE = define({
  name: "BASE",
  summary: "A whole number as text in a radix from 2 to 36, padded with zeros to a least length.",
  params: [
    where(floored("number"), (value) => value >= 0),
    radix,
    optional(
      where(floored("length"), (length) => length >= 0 && length < 0xffff),
      0,
    ),
  ],
  examples: [["=BASE(250;16;4)", "00FA"]],
  compute: (value, radix, length) => BigInt(value).toString(radix).toUpperCase().padStart(length, "0"),
});

/** Drops leading blanks, and the marks that programmers put on hexadecimal and binary numbers. */
function bareDigits(text: string, radix: number): string {
  const digits = text.replace(/^[ \t]+/, "");
  if (radix === 16) return digits.replace(/^0?x|h$/gi, "");
  return radix === 2 ? digits.replace(/b$/i, "") : digits;
}

export const DECIMAL = define({
  name: "DECIMAL",
  summary: "The whole number that a text spells in a radix from 2 to 36.",
  params: [text("text"), radix],
  examples: [['=DECIMAL("FA";16)', 250]],
  compute: (text, radix) => {
    let value = 0;
    for (const character of bareDigits(text, radix)) {
      const digit = parseInt(character, radix);
      if (Number.isNaN(digit)) return INVALID_ARGUMENT;
      value = value * radix + digit;
    }
    return value;
  },
});
