import { clearProgress } from "./progress.js";
import { coloursFor, isQuiet, printable } from "./style.js";

let isSilenced = false;

export function silenceMessages(): void {
  isSilenced = true;
}

/** Writes one line to standard error. */
export function say(line: string, colour?: "red" | "yellow"): void {
  if (isSilenced) return;
  const { stderr } = process;
  if (stderr.listenerCount("error") === 0) stderr.on("error", silenceMessages);
  clearProgress();
  stderr.write(`${colour ? coloursFor(stderr)[colour](printable(line)) : printable(line)}\n`);
}

/** What is good to know, and `--quiet` leaves out. */
export function note(line: string): void {
  if (!isQuiet()) say(line);
}

export function complain(failure: string): void {
  say(`odscalc: ${failure}`, "red");
}
