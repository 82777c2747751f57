/** A seeded source of whole numbers below a bound. */
export type Random = (bound: number) => number;

export function randomFrom(seed: number): Random {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const NUMBERS = [
  "0",
  "-1",
  "1",
  "2",
  "0.5",
  "255",
  "16384",
  "1048577",
  "2147483648",
  "1e15",
  "1e308",
  "1e999",
  "1e-320",
  "",
];

/** Makes a few random changes to a text. `pieces` are what is worth putting in. */
export function mutate(text: string, pieces: readonly string[], random: Random): string {
  const pick = <T>(list: readonly T[]): T => list[random(list.length)];
  const replaceOne = (pattern: RegExp, change: (found: string) => string): string => {
    const match = pick([...text.matchAll(pattern)]);
    return match ? text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length) : text;
  };
  for (let changes = 1 + random(3); changes > 0; changes--) {
    const start = random(text.length + 1);
    const end = start + random(12);
    const spliced = (middle: string) => text.slice(0, start) + middle + text.slice(end);
    text = pick([
      () => spliced(""),
      () => spliced(pick(pieces)),
      () => spliced(String.fromCharCode(random(256)) + text.slice(start + 1, end)),
      () => spliced(text.slice(start, end).repeat(pick([2, 3, 50, 2000]))),
      // These mostly keep the syntax whole, and so reach further.
      () => replaceOne(/\d+(\.\d+)?/g, () => pick(NUMBERS)),
      () => replaceOne(/\d+(\.\d+)?/g, () => pick(NUMBERS)),
      () => replaceOne(/"[^"<>=]*"/g, (found) => pick(text.match(/"[^"<>=]*"/g) ?? [found])),
      () => replaceOne(/ [\w:-]+="[^"]*"|<[^<>]*\/>/g, () => ""),
      () => replaceOne(/(?=\/?>|[;)])/g, () => pick(pieces)),
    ])();
  }
  return text;
}
