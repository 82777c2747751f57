#!/usr/bin/env node
import { openWorkbook } from "../lib/index.js";

openWorkbook(process.argv[3])
  .then((book) => book.save(process.argv[5]))
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 2;
  });
