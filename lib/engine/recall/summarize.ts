import { Area } from "../values/area.js";
import type { Grid } from "../values/grid.js";
import { along } from "../values/sparse.js";
import { Summary } from "../values/summary.js";
import { BlockSummaries } from "./block-summaries.js";
import { Line } from "./line.js";
import { type Memory, Topic } from "./memory.js";
import { Selection } from "./selection.js";

const WHOLE = new Topic<Summary>();

/** Adds a grid's values to a summary, without reading again what other formulas have read. */
export function summarize(grid: Grid, memory: Memory, into = new Summary()): Summary {
  if (grid instanceof Selection && grid.addTo(into)) return into;
  if (!(grid instanceof Area)) addSparse(grid, into);
  else if (grid.isCell) into.add(grid.at(0, 0));
  else if (grid.rows === 1 || grid.columns === 1) addLines(grid, memory, into);
  else into.merge(memory.derive(WHOLE, grid, () => addLines(grid, memory, new Summary())));
  return into;
}

function addSparse(grid: Grid, into: Summary): void {
  const found = grid.exceptions?.();
  if (!found) return addMatrix(grid, into);
  let next = 0;
  for (const position of found.positions) {
    into.addTimes(found.usual, position - next);
    into.add(along(grid, position));
    next = position + 1;
  }
  into.addTimes(found.usual, grid.rows * grid.columns - next);
}

function addMatrix(grid: Grid, into: Summary): void {
  const { rows, columns, distinctRows } = grid;
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < distinctRows; row++) into.add(grid.at(row, column));
    const repeated = distinctRows < rows ? grid.at(distinctRows, column) : null;
    into.addTimes(repeated, rows - distinctRows);
  }
}

function addLines(area: Area, memory: Memory, into: Summary): Summary {
  const { sheet, cells, top, left } = area;
  const bottom = Math.min(area.bottom, sheet.rowCount - 1);
  const right = Math.min(area.right, sheet.columns.length - 1);
  const byColumn = bottom - top >= right - left;
  const start = byColumn ? top : left;
  for (let index = byColumn ? left : top; index <= (byColumn ? right : bottom); index++) {
    const line = new Line(sheet, byColumn, index);
    const end = Math.min((byColumn ? bottom : right) + 1, line.length);
    if (BlockSummaries.areWorthwhile(line, end - start, memory)) {
      into.merge(new BlockSummaries(line, cells, memory).summarize(start, end));
    } else {
      for (let at = start; at < end; at++) into.add(cells.contentAt(sheet, line.rowAt(at), line.columnAt(at)));
    }
  }
  return into;
}
