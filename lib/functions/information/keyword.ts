import { type Parameter, refine, text } from "../../engine/index.js";
import { INVALID_ARGUMENT } from "../../model/value.js";

/** A text that picks one of some choices, whatever its case. Each key lists the words for its choice. */
export function keyword<T>(name: string, choices: Readonly<Record<string, T>>): Parameter<T> {
  let byWord: Map<string, T> | undefined;
  return refine(text(name), (word) => {
    byWord ??= new Map(
      Object.entries(choices).flatMap(([words, choice]) => words.split(" ").map((each) => [each, choice] as const)),
    );
    return byWord.get(word.toLowerCase()) ?? INVALID_ARGUMENT;
  });
}
