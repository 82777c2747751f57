import type { Command } from "../command.js";
import { convert } from "./convert.js";
import { evaluate } from "./eval.js";
import { functions } from "./functions.js";
import { recalc } from "./recalc.js";

/** In the order of `--help`. */
export const COMMANDS: readonly Command[] = [recalc, convert, evaluate, functions];
