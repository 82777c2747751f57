import type { Scalar } from "../../../model/value.js";
import type { Context } from "../../context.js";
import { Line } from "../../recall/line.js";
import type { Topic } from "../../recall/memory.js";
import { Area } from "../../values/area.js";
import type { Grid } from "../../values/grid.js";
import type { Vector } from "./vector.js";

/** The whole column or row of a sheet that a vector lies in, or the vector itself if it is computed. */
export interface Track {
  /** Every value from this position on is empty. */
  readonly length: number;
  /** Whether reading this position may compute a formula. */
  isFormula(position: number): boolean;
  /** Undefined while a cycle leaves the value unsettled. It may throw, or run formulas that use the same notes. */
  read(position: number): Scalar | undefined;
  /** Accounts for values kept. */
  grow(weight: number): void;
}

/** Holds what is known of one track. */
export interface Holder<T> {
  notes?: T;
}

const SHORTEST_WORTH_NOTES = 16;
const USES_BEFORE_NOTES = 3;

/** Arrays never change, and their notes go when they do. */
const arrays = new WeakMap<Grid, Map<number, Holder<unknown> & { uses: number }>>();

function notesOnArray<T>(topic: Topic<Holder<T>>, vector: Vector, create: (track: Track) => T): T | undefined {
  const key = 2 * topic.id + Number(vector.isColumn);
  let holders = arrays.get(vector.grid);
  if (!holders) arrays.set(vector.grid, (holders = new Map()));
  let holder = holders.get(key);
  if (!holder) holders.set(key, (holder = { uses: 0 }));
  if (++holder.uses <= USES_BEFORE_NOTES) return undefined;
  holder.notes ??= create({ length: vector.used, isFormula: () => false, read: (at) => vector.at(at), grow: () => {} });
  return holder.notes as T;
}

const newHolder = <T>(): Holder<T> => ({});

/**
 * Notes that all ranges in one column or row share, however they grow, shrink or move. Undefined until scanning has
 * cost about as much as notes would. `create` must compute no formula.
 */
export function notesOn<T>(
  topic: Topic<Holder<T>>,
  vector: Vector,
  { memory }: Context,
  create: (track: Track) => T,
): T | undefined {
  const { grid, isColumn, used } = vector;
  if (used < SHORTEST_WORTH_NOTES || !memory.isOn) return undefined;
  if (!(grid instanceof Area)) return notesOnArray(topic, vector, create);
  const line = new Line(grid.sheet, isColumn, isColumn ? grid.left : grid.top);
  if (!memory.isPopular(topic, line, (USES_BEFORE_NOTES * line.length) / used)) return undefined;
  const slot = memory.slot(topic, line, newHolder<T>);
  return (slot.value.notes ??= create({
    length: line.length,
    isFormula: (at) => line.sheet.cellAt(line.rowAt(at), line.columnAt(at)) < 0,
    read: (at) => memory.readInto(slot, line.sheet, line.rowAt(at), line.columnAt(at)),
    grow: (weight) => memory.grow(slot, weight),
  }));
}
