import { rmSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { BroadcastChannel, isMainThread, type MessagePort, receiveMessageOnPort } from "node:worker_threads";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Only the main thread hears a signal, so the others tell it here what they write. */
const CHANNEL = "odscalc unfinished files";

const cleanUps = new Set<() => void>();

function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // This must not hide the fault that came first.
  }
}

function cleanUpAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

/** Where the program has a listener of its own, what the signal means is its choice. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  process.off(signal, onSignal);
  process.kill(process.pid, signal);
}

/** While a listener is set, a signal waits for the event loop; so one is set no longer than it is needed. */
function guard(cleanUp: () => void): () => Promise<void> {
  if (cleanUps.add(cleanUp).size === 1) {
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
    process.on("exit", cleanUpAll);
  }
  return async () => {
    // A signal that has come but is not yet heard would be lost. Two turns always include a poll.
    await setImmediate();
    await setImmediate();
    cleanUps.delete(cleanUp);
    if (cleanUps.size > 0) return;
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off("exit", cleanUpAll);
  };
}

/** Runs work that makes a temporary file and renames it. The file goes if the work fails or the process is ended. */
export async function withTemporaryFile(path: string, work: () => Promise<void>): Promise<void> {
  const release = isMainThread ? guard(() => discard(path)) : undefined;
  if (!isMainThread) {
    const toMainThread = new BroadcastChannel(CHANNEL);
    toMainThread.postMessage(path);
    toMainThread.close();
  }
  try {
    await work();
  } catch (error) {
    discard(path);
    throw error;
  } finally {
    await release?.();
  }
}

/**
 * For a main thread whose worker threads save files: until the function that it gives is called, SIGINT, SIGTERM and
 * SIGHUP remove their temporary files too. Call that once the threads have ended.
 */
export function guardThreadedSaves(): () => Promise<void> {
  const channel = new BroadcastChannel(CHANNEL);
  const theirs = new Set<string>();
  const port = channel as unknown as MessagePort;
  const discardTheirs = (): void => {
    for (let sent; (sent = receiveMessageOnPort(port));) theirs.add(sent.message as string);
    theirs.forEach(discard);
  };
  channel.onmessage = (event) => theirs.add((event as { data: string }).data);
  const release = guard(discardTheirs);
  return () => {
    discardTheirs();
    return release().then(() => channel.close());
  };
}
