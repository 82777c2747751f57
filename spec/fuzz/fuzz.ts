/** `npm run fuzz -- [SECONDS] [SEED] [TARGET...]`. Each target runs in a process of its own, so that a hang is found too. */
import { fork } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { mutate, randomFrom } from "./mutate.js";
import { findingFor, TARGETS } from "./targets.js";

const PATIENCE = 5000;

let folder: string | undefined;
const reported = new Set<string>();

function report(name: string, finding: string, input: string): void {
  if (reported.has(finding) && finding.includes("\n")) return;
  reported.add(finding);
  const path = join((folder ??= mkdtempSync(join(tmpdir(), "odscalc-fuzz-"))), `${name}-${Date.now()}`);
  writeFileSync(path, input);
  console.log(`${name}: ${finding}\n  input: ${input.length < 200 ? JSON.stringify(input) : path}`);
  process.exitCode = 1;
}

/** Feeds one child until the time is up, or the child hangs or dies. Gives the number of inputs. */
function feed(name: string, next: () => string, until: number): Promise<number> {
  const child = fork(fileURLToPath(import.meta.url), [], {
    execArgv: [...process.execArgv, "--max-old-space-size=1024"],
    stdio: "ignore",
  });
  let [input, count, hangs] = ["", 0, false];
  let timer: NodeJS.Timeout | undefined;
  child.on("message", ({ finding }: { finding?: string }) => {
    clearTimeout(timer);
    if (finding) report(name, finding, input);
    if (Date.now() > until) return child.disconnect();
    child.send({ name, input: (input = next()) });
    count++;
    timer = setTimeout(() => (hangs = child.kill("SIGKILL")), PATIENCE);
  });
  return new Promise((resolve) =>
    child.on("exit", (code) => {
      clearTimeout(timer);
      if (code !== 0) report(name, hangs ? `no answer in ${PATIENCE} ms` : "the process died", input);
      resolve(count);
    }),
  );
}

if (process.send) {
  process.on("message", async ({ name, input }: { name: string; input: string }) =>
    process.send?.({ finding: await findingFor(TARGETS[name], input) }),
  );
  process.send({});
} else {
  const [seconds = 60, seed = Date.now() % 1e9, ...chosen] = process.argv.slice(2);
  const names = chosen.length > 0 ? chosen : Object.keys(TARGETS);
  for (const name of names) {
    const { seeds, pieces } = TARGETS[name];
    const random = randomFrom(Number(seed));
    const until = Date.now() + (1000 * Number(seconds)) / names.length;
    let count = 0;
    while (Date.now() < until)
      count += await feed(name, () => mutate(seeds[random(seeds.length)], pieces, random), until);
    console.log(`${name}: ${count} inputs from the seed ${seed}`);
  }
}
