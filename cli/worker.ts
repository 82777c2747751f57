import { attempt, type Job, type Outcome } from "./batch/attempt.js";
import { COMMANDS } from "./commands/index.js";

// The pool would wait for ever on a thread that a user's function had ended.
process.exit = () => {
  throw new Error("process.exit cannot be called in a worker thread");
};

/** What a worker thread does with each file that it is handed. */
export default function work({ task: name, file, settings }: Job): Promise<Outcome<unknown>> {
  const task = COMMANDS.flatMap(({ tasks = [] }) => tasks).find((each) => each.name === name);
  if (!task) throw new Error(`no command lists the task ${name}`);
  return attempt(task, file, settings as never);
}
