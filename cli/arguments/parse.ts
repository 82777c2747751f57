import { parseArgs } from "node:util";
import { distance } from "fastest-levenshtein";
import type { Arguments, Command, Option } from "../command.js";
import { usageError } from "../failure.js";

/** What a command line asks for. */
export type Request =
  | { readonly kind: "run"; readonly command: Command; readonly args: Arguments }
  | { readonly kind: "help"; readonly command?: Command }
  | { readonly kind: "version" | "completion" };

function suggestion(typed: string, known: readonly string[], otherwise: string): string {
  const word = typed.toLowerCase();
  const cost = (name: string): number =>
    word.length > 3 && (name.startsWith(word) || word.startsWith(name)) ? 1.5 : distance(word, name);
  const [nearest] = known
    .filter((name) => cost(name) <= 2 && cost(name) < word.length)
    .sort((a, b) => cost(a) - cost(b));
  return nearest === undefined ? otherwise : `did you mean ${nearest}?`;
}

function valueOf(flag: string, option: Option, text: string | undefined): string | number | boolean {
  const { type, choices, least } = option;
  if (type === "boolean") {
    if (text === undefined) return true;
    throw usageError(`${flag} takes no value; leave out =${text}`);
  }
  if (!text) throw usageError(`${flag} needs a value; write ${flag} ${option.value ?? choices?.join("|") ?? "VALUE"}`);
  if (choices && !choices.includes(text))
    throw usageError(`${flag} cannot be ${text}; use one of ${choices.join(", ")}`);
  if (type === "string") return text;
  const number = text.trim() === "" ? NaN : Number(text);
  if (least === undefined ? Number.isFinite(number) : Number.isInteger(number) && number >= least) return number;
  throw usageError(
    `${flag} cannot be ${text}; give ${least === undefined ? "a number" : `a whole number from ${least} up`}`,
  );
}

function bindOperands({ name: command, operands }: Command, words: string[], args: Record<string, unknown>): void {
  for (const [name, { optional, repeatable }] of Object.entries(operands)) {
    if (words.length === 0 && !optional)
      throw usageError(`${command} needs ${name.toUpperCase()}; see odscalc ${command} --help`);
    args[name] = repeatable ? words.splice(0) : words.shift();
  }
  if (words.length > 0) throw usageError(`${words[0]} is one argument too many; see odscalc ${command} --help`);
}

/** Keeps `-2^2` from being read as a group of short options. The word itself is found again by its index. */
function masked(word: string): string {
  return /^-[^a-z-]/i.test(word) ? "value" : word;
}

function parseCommand(command: Command, words: string[]): Request {
  const declared = Object.entries(command.options);
  const options = Object.fromEntries(
    declared.map(([name, { type, short }]) => [
      name,
      { type: type === "boolean" ? type : ("string" as const), ...(short && { short }) },
    ]),
  );
  const { tokens } = parseArgs({ args: words.map(masked), options, strict: false, tokens: true });
  const flags = tokens.filter((token) => token.kind === "option");
  if (flags.some(({ rawName }) => rawName === "--help" || rawName === "-h")) return { kind: "help", command };
  if (flags.some(({ rawName }) => rawName === "--version")) return { kind: "version" };
  const args: Record<string, unknown> = {};
  for (const [name, { type, repeatable }] of declared)
    args[name] = repeatable ? [] : type === "boolean" ? false : undefined;
  for (const { name, rawName, value, inlineValue, index } of flags) {
    if (!Object.hasOwn(command.options, name)) {
      const typed = rawName.startsWith("--") ? rawName : words[index];
      const known = declared.map(([each]) => `--${each}`);
      const remedy = suggestion(typed, [...known, "--help"], `see odscalc ${command.name} --help`);
      throw usageError(`${command.name} has no option ${typed}; ${remedy}`);
    }
    const option = command.options[name];
    const text = inlineValue === false ? words[index + 1] : rawName.length === 2 ? value?.replace(/^=/, "") : value;
    const isNextFlag = !inlineValue && /^--?[a-z]/i.test(text ?? "");
    const parsed = valueOf(rawName, option, isNextFlag ? undefined : text);
    if (option.repeatable) (args[name] as unknown[]).push(parsed);
    else if (option.type === "boolean" || args[name] === undefined) args[name] = parsed;
    else throw usageError(`${rawName} is given twice; keep one`);
  }
  const operands = tokens.flatMap((token) => (token.kind === "positional" ? words[token.index] : []));
  bindOperands(command, operands, args);
  return { kind: "run", command, args };
}

/** Reads a command line from the commands' declarations. yargs would take longer than a small workbook does. */
export function parseCommandLine(commands: readonly Command[], words: readonly string[]): Request {
  const [first, ...rest] = words;
  const names = commands.map(({ name }) => name);
  const named = (typed: string): Command => {
    if (names.includes(typed)) return commands[names.indexOf(typed)];
    const remedy = suggestion(
      typed,
      [...names, "completion", "--help", "--version"],
      `start with one of ${names.join(", ")}`,
    );
    throw usageError(`${typed} is not a command; ${remedy}`);
  };
  if (first === undefined) throw usageError(`name a command: ${names.join(", ")}; see odscalc --help`);
  if (first === "--version" || first === "-v") return { kind: "version" };
  if (first === "completion" || first === "--get-yargs-completions") return { kind: "completion" };
  if (first === "--help" || first === "-h" || first === "help")
    return { kind: "help", command: rest.length > 0 ? named(rest[0]) : undefined };
  return parseCommand(named(first), rest);
}
