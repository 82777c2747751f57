import { ARRAY_TOO_LARGE, isError, NOT_AVAILABLE, type Scalar, VALUE_ERROR } from "../../model/value.js";
import type { FunctionDefinition } from "../declare/define.js";
import { Area, AreaList, AreaMatrix } from "../values/area.js";
import { toValue } from "../values/coerce.js";
import { type Grid, stretchedAt } from "../values/grid.js";
import { Matrix } from "../values/matrix.js";
import type { Operand } from "../values/operand.js";
import { Branch, type Frame } from "./code.js";

/** Calls a function's body, once. It may overwrite `args`. */
export type Invoke = (args: unknown[], frame: Frame) => Operand | Branch;

/** One argument that a call is repeated over. */
export interface Spread {
  readonly position: number;
  readonly matrix: Matrix;
  /** Whether the parameter takes the areas of an `AreaMatrix`, not its values. */
  readonly takesAreas: boolean;
}

function elementOf({ matrix, takesAreas }: Spread, row: number, column: number): Operand | undefined {
  const value = stretchedAt(matrix, row, column);
  if (value === undefined || !takesAreas) return value;
  const ownRow = Math.min(row, matrix.distinctRows - 1);
  return (matrix as AreaMatrix).areas[ownRow * matrix.columns + (matrix.columns === 1 ? 0 : column)];
}

function firstValue(operand: Operand): Scalar {
  if (operand instanceof AreaList) return VALUE_ERROR;
  if (operand instanceof Area) return operand.cells.valueAt(operand.sheet, operand.top, operand.left);
  return operand instanceof Matrix ? operand.at(0, 0) : operand;
}

/** The rows to compute of `rows`, so that those below are all alike. A grid that runs out early ends that. */
function distinctRowsOf(grids: readonly Grid[], rows: number): number {
  const needed = grids.map((grid) => (grid.rows === 1 || grid.rows >= rows ? grid.distinctRows : grid.rows + 1));
  return Math.min(rows, Math.max(...needed));
}

/** Repeats a call for each element of its array arguments. */
export function lift(
  invoke: Invoke,
  args: unknown[],
  spreads: Spread[],
  { isImpure, makesReferences }: FunctionDefinition,
  frame: Frame,
): Operand {
  const matrices = spreads.map(({ matrix }) => matrix);
  const rows = Math.max(...matrices.map((matrix) => matrix.rows));
  const columns = Math.max(...matrices.map((matrix) => matrix.columns));
  const distinctRows = isImpure ? rows : distinctRowsOf(matrices, rows);
  if (distinctRows * columns > frame.limits.arraySize) return ARRAY_TOO_LARGE;

  const outcomes: (Scalar | Area | Branch)[] = [];
  const branches = new Set<Branch>();
  let hasAreas = false;
  const call = (row: number, column: number): Scalar | Area | Branch => {
    const own = args.slice();
    for (const spread of spreads) {
      if ((own[spread.position] = elementOf(spread, row, column)) === undefined) return NOT_AVAILABLE;
    }
    const outcome = invoke(own, frame);
    if (outcome instanceof Branch) branches.add(outcome);
    else if (makesReferences && outcome instanceof Area) hasAreas = true;
    else return firstValue(outcome);
    return outcome;
  };
  // The usual argument of IF holds only 0 and 1, so two calls do for all of it.
  const truths: (Scalar | Area | Branch | undefined)[] = [];
  const only = !isImpure && spreads.length === 1 && !spreads[0].takesAreas ? matrices[0] : undefined;
  for (let row = 0; row < distinctRows; row++) {
    for (let column = 0; column < columns; column++) {
      const element = only?.at(row, column);
      outcomes.push(element === 0 || element === 1 ? (truths[element] ??= call(row, column)) : call(row, column));
    }
  }
  if (branches.size > 0) return followBranches({ rows, columns, distinctRows, outcomes }, branches, frame);
  const results = outcomes as (Scalar | Area)[];
  const values = Matrix.build(
    rows,
    columns,
    (row, column) => firstValue(results[row * columns + column]),
    distinctRows,
  );
  return hasAreas ? new AreaMatrix(values, results) : values;
}

interface Choices {
  readonly rows: number;
  readonly columns: number;
  readonly distinctRows: number;
  readonly outcomes: readonly (Scalar | Area | Branch)[];
}

/** Evaluates each branch that some element chose, once, and picks from it by position. */
function followBranches(choices: Choices, branches: Set<Branch>, frame: Frame): Operand {
  const taken = new Map<Branch, Grid>();
  for (const branch of branches) {
    const operand = toValue(branch.inArray(frame), true, frame);
    taken.set(branch, operand instanceof Matrix ? operand : Matrix.ofOne(operand));
  }
  const grids = [...taken.values()];
  const rows = choices.rows > 1 ? choices.rows : Math.max(...grids.map((grid) => grid.rows));
  const columns = choices.columns > 1 ? choices.columns : Math.max(...grids.map((grid) => grid.columns));
  const pick = (row: number, column: number): Scalar => {
    const ownRow = Math.min(row, choices.distinctRows - 1);
    const outcome = choices.outcomes[ownRow * choices.columns + (choices.columns === 1 ? 0 : column)];
    if (!(outcome instanceof Branch)) return isError(outcome) ? outcome : firstValue(outcome);
    const value = stretchedAt(taken.get(outcome) as Grid, row, column);
    return value === undefined ? NOT_AVAILABLE : value;
  };
  return frame.matrix(rows, columns, pick, Math.max(choices.distinctRows, distinctRowsOf(grids, rows)));
}
