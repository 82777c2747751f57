import { Unverifiable } from "../../engine/index.js";

/** Far more than a daily schedule over a century has. */
const MOST_PERIODS = 100_000;

/** Gives up on a schedule that has to be gone through period by period, if that would take long. */
export function limitSchedule(periods: number): void {
  if (periods > MOST_PERIODS) throw new Unverifiable(`depreciates over more than ${MOST_PERIODS} periods`);
}
