import type { Area } from "../../engine/index.js";
import type { Memory } from "../../engine/recall/memory.js";
import { type Fold, Resumption } from "../../engine/recall/resumption.js";
import { Track } from "../../engine/recall/track.js";
import { type CellError, isError, type Scalar } from "../../model/value.js";
import { periodicWorth, RunningWorth } from "../../numeric/finance/cash-flows.js";
import { seriesOf } from "./flow-kinds.js";

class Flows implements Fold<Flows> {
  constructor(readonly worth: RunningWorth) {}

  take([flow]: readonly Scalar[]): void {
    if (typeof flow === "number") this.worth.add(flow);
  }

  copy(): Flows {
    return new Flows(this.worth.copy());
  }
}

const flows = new Resumption((rate) => new Flows(new RunningWorth(rate)));

/** What the flows along a row or column are worth. A range that grows at one rate goes on from the one before. */
export function worthOfLine(line: Area, rate: number, memory: Memory): number | CellError {
  const track = Track.of([line]);
  const resumed = track && flows.over(track, memory, rate);
  if (resumed) return isError(resumed) ? resumed : resumed.worth.total;
  const series = seriesOf(line);
  return isError(series) ? series : periodicWorth(series.values, rate);
}
