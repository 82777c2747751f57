import { readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

type Program = typeof import("./program.js");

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

/** Loads the bundled command line from V8's code cache, which saves a third of a small run's time. */
export function loadProgram(): Program {
  // The build makes the bundle ASCII, and one function.
  const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData: cachedCode() });
  // The build runs some commands with this set, and each adds the functions that it used.
  if (process.env.ODSCALC_WRITE_CODE_CACHE) {
    if (script.cachedDataRejected) throw new Error("V8 rejects the code cache that it has just written");
    process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  }
  return (script.runInThisContext() as (load: NodeJS.Require, filename: string) => Program)(require, bundle);
}
