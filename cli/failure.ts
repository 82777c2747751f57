import { OdscalcError } from "../lib/index.js";

/** A failure whose message already says where it happened. */
class PlacedFailure extends Error {}

export function usageError(message: string): Error {
  return new PlacedFailure(message);
}

/** One line for anything that was thrown, led by the file that it concerns. */
export function describeFailure(thrown: unknown, place?: string): string {
  if (thrown instanceof PlacedFailure) return thrown.message;
  const text = thrown instanceof Error ? thrown.message : String(thrown);
  const cause = thrown instanceof OdscalcError ? text : `unexpected failure: ${text.split("\n")[0]}`;
  return place === undefined ? cause : `${displayName(place)}: ${cause}`;
}

/** Runs some work so that its failure names a file. */
export async function concerning<T>(place: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new PlacedFailure(describeFailure(cause, place), { cause });
  }
}

export function displayName(path: string): string {
  return path === "-" ? "stdin" : path;
}
