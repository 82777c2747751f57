import { attempt, type Job, type Outcome } from "./batch/attempt.js";
import { COMMANDS } from "./commands/index.js";

/** What a worker thread does with each file that it is handed. */
export function work({ task: name, file, settings }: Job): Promise<Outcome<unknown>> {
  const task = COMMANDS.flatMap(({ tasks = [] }) => tasks).find((each) => each.name === name);
  if (!task) throw new Error(`no command lists the task ${name}`);
  return attempt(task, file, settings as never);
}
