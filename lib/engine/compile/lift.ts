import { ARRAY_TOO_LARGE, isError, NOT_AVAILABLE, type Scalar, VALUE_ERROR } from "../../model/value.js";
import { type FunctionDefinition, hasBranches } from "../declare/define.js";
import { Choice } from "../recall/choice.js";
import { firstOccurrences } from "../recall/repeats.js";
import { Selection } from "../recall/selection.js";
import { Area, AreaList, AreaMatrix } from "../values/area.js";
import { toValue } from "../values/coerce.js";
import { type Grid, stretchedAt } from "../values/grid.js";
import { Matrix, MatrixBuilder } from "../values/matrix.js";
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

/** The usual case: one array, and a function that gives values. Identical elements need only one call. */
function mapped(invoke: Invoke, args: unknown[], { position, matrix }: Spread, frame: Frame): Matrix {
  const { rows, columns, distinctRows, values } = matrix;
  const firsts = firstOccurrences(matrix);
  const results = new MatrixBuilder(values.length);
  const own = args.slice();
  for (let index = 0; index < values.length; index++) {
    if (firsts && firsts[index] < index) {
      results.repeat(firsts[index]);
      continue;
    }
    for (let each = 0; each < args.length; each++) own[each] = args[each];
    own[position] = values[index];
    const outcome = invoke(own, frame) as Operand;
    results.add(typeof outcome === "object" ? firstValue(outcome) : outcome);
  }
  return new Matrix(rows, columns, results.values, distinctRows);
}

type Outcome = Scalar | Area | Branch;

/** Repeats a call for each element of its array arguments. */
export function lift(
  invoke: Invoke,
  args: unknown[],
  spreads: Spread[],
  definition: FunctionDefinition,
  frame: Frame,
): Operand {
  const { isImpure, makesReferences } = definition;
  const matrices = spreads.map(({ matrix }) => matrix);
  const rows = Math.max(...matrices.map((matrix) => matrix.rows));
  const columns = Math.max(...matrices.map((matrix) => matrix.columns));
  const distinctRows = isImpure ? rows : distinctRowsOf(matrices, rows);
  if (distinctRows * columns > frame.limits.arraySize) return ARRAY_TOO_LARGE;

  const only = !isImpure && spreads.length === 1 && !spreads[0].takesAreas ? matrices[0] : undefined;
  if (only && !makesReferences && !(only instanceof Selection) && frame.memory.isOn && !hasBranches(definition))
    return mapped(invoke, args, spreads[0], frame);

  const branches = new Set<Branch>();
  let hasAreas = false;
  const callWith = (own: unknown[]): Outcome => {
    const outcome = invoke(own, frame);
    if (outcome instanceof Branch) branches.add(outcome);
    else if (makesReferences && outcome instanceof Area) hasAreas = true;
    else return firstValue(outcome);
    return outcome;
  };
  const call = (row: number, column: number): Outcome => {
    const own = args.slice();
    for (const spread of spreads) {
      if ((own[spread.position] = elementOf(spread, row, column)) === undefined) return NOT_AVAILABLE;
    }
    return callWith(own);
  };
  // The usual argument of IF holds only 0 and 1, so two calls do for all of it.
  const truths: Outcome[] = [];
  const isAnyTrue = only instanceof Selection && only.isTest && !makesReferences ? only.letsAnyThrough : undefined;
  if (only instanceof Selection && isAnyTrue !== undefined) {
    // The first element's call comes first, as it would below.
    for (const truth of only.at(0, 0) === 1 ? [1, 0] : isAnyTrue ? [0, 1] : [0])
      truths[truth] = callWith(args.with(spreads[0].position, truth));
    return chooseByTest(only, truths, takeBranches(branches, frame), frame);
  }
  const outcomes: Outcome[] = [];
  for (let row = 0; row < distinctRows; row++) {
    for (let column = 0; column < columns; column++) {
      const element = only?.at(row, column);
      outcomes.push(element === 0 || element === 1 ? (truths[element] ??= call(row, column)) : call(row, column));
    }
  }
  const outcomeAt = (row: number, column: number): Outcome => outcomes[row * columns + column];
  if (branches.size > 0)
    return followBranches({ rows, columns, distinctRows }, outcomeAt, takeBranches(branches, frame), frame);
  const values = Matrix.build(
    rows,
    columns,
    (row, column) => firstValue(outcomeAt(row, column) as Operand),
    distinctRows,
  );
  return hasAreas ? new AreaMatrix(values, outcomes as (Scalar | Area)[]) : values;
}

/** Evaluates each branch that some element chose, once. */
function takeBranches(branches: Set<Branch>, frame: Frame): Map<Branch, Matrix> {
  const taken = new Map<Branch, Matrix>();
  for (const branch of branches) {
    const operand = toValue(branch.inArray(frame), true, frame);
    taken.set(branch, operand instanceof Matrix ? operand : Matrix.ofOne(operand));
  }
  return taken;
}

/** `truths` has the outcome for 0, and that for 1 if any element is 1. */
function chooseByTest(test: Selection, truths: Outcome[], taken: Map<Branch, Matrix>, frame: Frame): Operand {
  const [otherwise, then = otherwise] = truths.map((outcome) =>
    outcome instanceof Branch ? (taken.get(outcome) as Matrix) : Matrix.ofOne(outcome as Scalar),
  );
  const outcomeAt = (row: number, column: number): Outcome => truths[test.at(row, column) as number];
  return Choice.of(test, then, otherwise) ?? followBranches(test, outcomeAt, taken, frame);
}

/** Picks from the branches by position. */
function followBranches(
  choices: Pick<Grid, "rows" | "columns" | "distinctRows">,
  outcomeAt: (row: number, column: number) => Outcome,
  taken: Map<Branch, Matrix>,
  frame: Frame,
): Operand {
  const grids = [...taken.values()];
  const rows = choices.rows > 1 ? choices.rows : Math.max(...grids.map((grid) => grid.rows));
  const columns = choices.columns > 1 ? choices.columns : Math.max(...grids.map((grid) => grid.columns));
  const pick = (row: number, column: number): Scalar => {
    const outcome = outcomeAt(Math.min(row, choices.distinctRows - 1), choices.columns === 1 ? 0 : column);
    if (!(outcome instanceof Branch)) return isError(outcome) ? outcome : firstValue(outcome);
    const value = stretchedAt(taken.get(outcome) as Grid, row, column);
    return value === undefined ? NOT_AVAILABLE : value;
  };
  return frame.matrix(rows, columns, pick, Math.max(choices.distinctRows, distinctRowsOf(grids, rows)));
}
