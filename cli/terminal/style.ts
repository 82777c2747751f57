import { createRequire } from "node:module";
import type picocolors from "picocolors";

let quiet = false;

export function beQuiet(): void {
  quiet = true;
}

export function isQuiet(): boolean {
  return quiet;
}

/** Whether a person is watching the stream, on a screen that takes escape sequences. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return !quiet && stream.isTTY === true && process.env.TERM !== "dumb";
}

/** Colours for a stream. Off a terminal, they leave text as it is. */
export function coloursFor(stream: NodeJS.WriteStream): ReturnType<typeof picocolors.createColors> {
  // Loading it opens standard output, which takes 5 ms that a quiet run can save.
  const { createColors } = createRequire(import.meta.url)("picocolors") as typeof picocolors;
  return createColors(isInteractive(stream) && !process.env.NO_COLOR);
}

/** Controls, line separators, marks that reorder text, and the bracket of `##[`, which CI runners obey in any log. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]|(?<=##(?:vso)?)\[/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Text from a workbook or a user as one line that cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
