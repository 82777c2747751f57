import { type Dirent, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { InputFile } from "../command.js";
import { displayName, usageError } from "../failure.js";

const WORKBOOK_NAME = /\.(ods|ots|fods)$/i;
/** What LibreOffice and Excel leave beside an open workbook. */
const LOCK_NAME = /^(\.~lock\.|~\$)/;

function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** By code unit, which is the same on every machine. */
function inOrder(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function* filesUnder(root: string, within: string, skipped: string | undefined): Generator<InputFile> {
  let entries: Dirent[];
  try {
    entries = readdirSync(join(root, within), { withFileTypes: true });
  } catch {
    // Opening it fails in its turn, with the cause, and spoils no other file.
    yield { path: join(root, within), name: within };
    return;
  }
  for (const entry of entries.sort((a, b) => inOrder(a.name, b.name))) {
    if (entry.name.startsWith(".") || LOCK_NAME.test(entry.name)) continue;
    const name = join(within, entry.name);
    const path = join(root, name);
    if (entry.isDirectory()) {
      if (resolve(path) !== skipped) yield* filesUnder(root, name, skipped);
    } else if (WORKBOOK_NAME.test(name) && (entry.isFile() || entry.isSymbolicLink())) {
      yield { path, name };
    }
  }
}

/** Deals the files out in turn, by sorted path, so that the order of the arguments does not matter. */
function shareOf(files: InputFile[], shard: string): InputFile[] {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (!(index >= 1 && index <= count))
    throw usageError(`--shard cannot be ${shard}; write I/N with I from 1 to N, as in 2/4`);
  const sorted = files.toSorted((a, b) => inOrder(a.path, b.path));
  const share = new Set(sorted.filter((_, position) => position % count === index - 1));
  return files.filter((file) => share.has(file));
}

/** The workbooks that some arguments name, each once, with folders searched and `--shard` applied. */
export function inputFiles(paths: readonly string[], args: { shard?: string; "out-dir"?: string }): InputFile[] {
  const outputs = args["out-dir"] === undefined ? undefined : resolve(args["out-dir"]);
  const found = new Map<string, InputFile>();
  for (const path of paths) {
    if (paths.length > 1 && LOCK_NAME.test(basename(path))) continue;
    const files = isFolder(path) ? [...filesUnder(path, "", outputs)] : [{ path, name: basename(displayName(path)) }];
    if (files.length === 0) throw usageError(`${path}: the folder holds no .ods, .ots or .fods file; name a workbook`);
    for (const file of files) if (!found.has(resolve(file.path))) found.set(resolve(file.path), file);
  }
  return args.shard === undefined ? [...found.values()] : shareOf([...found.values()], args.shard);
}

/** Refuses a folder or several files where there is one place to write to. */
export function requireOneFile(paths: readonly string[], remedy: string): void {
  if (paths.length > 1) throw usageError(`${paths.length} files cannot go to one output; ${remedy}`);
  if (isFolder(paths[0])) throw usageError(`${paths[0]}: it is a folder, which cannot go to one output; ${remedy}`);
}
