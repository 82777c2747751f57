import {
  Area,
  asNumbers,
  asSummary,
  type Context,
  type Operand,
  type Reading,
  remembered,
  type Summary,
} from "../../engine/index.js";
import { Mark } from "../../engine/cell-source.js";
import { Line } from "../../engine/recall/line.js";
import { type Memory, type Slot, Topic } from "../../engine/recall/memory.js";
import { isError } from "../../model/value.js";

/** Something kept of a set of numbers, which does not depend on how the set came about. */
interface Tally {
  add(value: number): void;
  remove(value: number): void;
}

interface Stretch {
  start: number;
  end: number;
}

/** A stretch of a line that a formula has read. It gets a tally once a formula reads nearly, but not quite, the same. */
interface Window<T> extends Stretch {
  tally?: T;
  weight: number;
}

export interface Slider<T extends Tally, R> {
  readonly create: (numbers: number[]) => T;
  /** Whether a tally can stand for such numbers. By default it can. */
  readonly suits?: (summary: Summary) => boolean;
  readonly read: (tally: T, summary: Summary) => R;
}

const SHORTEST = 32;
const LONGEST_MOVE = 64;
const WINDOWS_PER_LINE = 8;

const distance = (a: Stretch, b: Stretch): number => Math.abs(a.start - b.start) + Math.abs(a.end - b.end);

/** The cells on the way have all been computed, and those that leave must not mark the running formula. */
function move(tally: Tally, from: Stretch, to: Stretch, line: Line, { cells }: Context): void {
  const { marks } = cells;
  const apply = (change: keyof Tally, start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      const value = cells.contentAt(line.sheet, line.rowAt(at), line.columnAt(at));
      if (typeof value === "number") tally[change](value);
    }
  };
  apply("add", to.start, from.start);
  apply("add", from.end, to.end);
  apply("remove", from.start, to.start);
  apply("remove", to.end, from.end);
  cells.marks = marks;
}

/** The window to move to a stretch, now the last to be dropped. If none is near, the stretch becomes one. */
function windowFor<T>(wanted: Stretch, slot: Slot<Window<T>[]>, memory: Memory): Window<T> {
  const windows = slot.value;
  let best = -1;
  let least = Math.min(LONGEST_MOVE, (wanted.end - wanted.start) / 2);
  windows.forEach((window, index) => {
    if (distance(window, wanted) <= least) [best, least] = [index, distance(window, wanted)];
  });
  if (best < 0) windows.push({ ...wanted, weight: 0 });
  else if (best < windows.length - 1) windows.push(...windows.splice(best, 1));
  if (windows.length > WINDOWS_PER_LINE) memory.grow(slot, -windows.splice(0, 1)[0].weight);
  return windows[windows.length - 1];
}

function isLongLine(operand: Operand): operand is Area {
  return (
    operand instanceof Area &&
    (operand.rows === 1 || operand.columns === 1) &&
    operand.rows * operand.columns >= SHORTEST
  );
}

/**
 * Speeds up a reading over a range that grows, shrinks or moves along one row or column from formula to formula:
 * only the cells that enter and leave are tallied. Call this at module level.
 */
export function sliding<T extends Tally, R>(general: Reading<R>, { create, suits, read }: Slider<T, R>): Reading<R> {
  const topic = new Topic<Window<T>[]>();
  const afresh = remembered<R>((operands, rules, context) => {
    const summary = asSummary(operands, rules, context);
    if (isError(summary)) return summary;
    if (suits?.(summary) === false) return general(operands, rules, context);
    const numbers = asNumbers(operands, rules, context);
    return isError(numbers) ? numbers : read(create(numbers), summary);
  });

  return (operands, rules, context) => {
    const [area] = operands;
    const { memory } = context;
    if (operands.length > 1 || rules.textInRange || !isLongLine(area)) return general(operands, rules, context);
    if (!memory.isOn) return afresh(operands, rules, context);

    const isColumn = area.columns === 1;
    const line = new Line(area.sheet, isColumn, isColumn ? area.left : area.top);
    const wanted = isColumn ? { start: area.top, end: area.bottom + 1 } : { start: area.left, end: area.right + 1 };
    const near = windowFor(
      wanted,
      memory.slot(topic, line, () => []),
      memory,
    );
    if (!near.tally && distance(near, wanted) === 0) return afresh(operands, rules, context);

    // This computes the range's cells, whose formulas may move the windows.
    const { value: summary, marks } = memory.watch(() => asSummary(operands, rules, context));
    if (isError(summary)) return summary;
    if (marks & Mark.Unsettled || suits?.(summary) === false) return afresh(operands, rules, context);

    const slot = memory.slot(topic, line, () => []);
    const window = windowFor(wanted, slot, memory);
    if (window.tally) move(window.tally, window, wanted, line, context);
    const tally = (window.tally ??= create(asNumbers(operands, rules, context) as number[]));
    memory.grow(slot, summary.count - window.weight);
    Object.assign(window, wanted, { weight: summary.count });
    return read(tally, summary);
  };
}
