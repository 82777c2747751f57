#!/usr/bin/env node
import { recalculateFile } from "../lib/index.js";

recalculateFile(process.argv[3], process.argv[5]).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 2;
});
