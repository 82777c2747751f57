import type { Command } from "../command.js";
import { recalc } from "./recalc.js";

/** In the order of `--help`. */
export const COMMANDS: readonly Command[] = [recalc];
