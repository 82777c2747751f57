#!/usr/bin/env node
/** The bin. It runs the bundled command line from V8's code cache, which saves a third of a small run's time. */

import { readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const bundle = `${import.meta.dirname}/cli.cjs`;
const cache = `${import.meta.dirname}/cli-${process.platform}-${process.arch}-${process.versions.v8}.cache`;

function cachedCode(): Buffer | undefined {
  try {
    return readFileSync(cache);
  } catch {
    // The package was built with another Node, so the bundle is compiled as usual.
    return undefined;
  }
}

const source = `(function (require, __filename) {${readFileSync(bundle, "utf8")}\n})`;
const script = new Script(source, { filename: bundle, cachedData: cachedCode() });
// The build runs some commands with this set, and each adds the functions that it used.
if (process.env.ODSCALC_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as (load: NodeJS.Require, filename: string) => void)(require, bundle);
