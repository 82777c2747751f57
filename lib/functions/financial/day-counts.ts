import { define, defineAddIn, logical, optional } from "../../engine/index.js";
import { days360, yearFraction } from "../../numeric/finance/day-count.js";
import { date } from "../date-time/kinds.js";
import { basis, day } from "./kinds.js";

export const YEARFRAC = defineAddIn({
  name: "YEARFRAC",
  summary:
    "The years between two dates, on basis 0 (US 30/360), 1 (actual), 2 (actual/360), 3 (actual/365) or 4 (European 30/360).",
  params: [day("start"), day("end"), basis],
  examples: [['=YEARFRAC("2007-01-01";"2009-07-01")', 2.5]],
  compute: yearFraction,
});

export const DAYS360 = define({
  name: "DAYS360",
  summary: "The days from one date to another, if every month had 30.",
  params: [date("start"), date("end"), optional(logical("European"), false)],
  examples: [['=DAYS360("2008-02-29";"2008-08-31")', 180]],
  compute: days360,
});
