import type { Command } from "../command.js";
import { convert } from "./convert.js";
import { diff } from "./diff.js";
import { evaluate } from "./eval.js";
import { functions } from "./functions.js";
import { explain } from "./explain.js";
import { info } from "./info.js";
import { recalc } from "./recalc.js";
import { seek } from "./seek.js";
import { verify } from "./verify.js";

/** In the order of `--help`. */
export const COMMANDS: readonly Command[] = [recalc, convert, verify, info, explain, diff, seek, evaluate, functions];
