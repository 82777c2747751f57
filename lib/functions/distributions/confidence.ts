import { define } from "../../engine/index.js";
import { DIV_BY_ZERO } from "../../model/value.js";
import { normalQuantile } from "../../numeric/distributions/normal.js";
import { absoluteStudentQuantile } from "../../numeric/distributions/student.js";
import { innerProbability, positive, positiveCount } from "./domains.js";
import { underExcelName } from "./second-name.js";

const params = [innerProbability("alpha"), positive("standard_deviation"), positiveCount("sample_size")] as const;

export const CONFIDENCE = define({
  name: "CONFIDENCE",
  summary: "Half the width of the confidence interval for a mean, when the population's standard deviation is known.",
  params,
  examples: [["=CONFIDENCE(0.05;7;40)", 2.16928261306597]],
  compute: (alpha, deviation, size) => (-normalQuantile(alpha / 2) * deviation) / Math.sqrt(size),
});

export const CONFIDENCE_NORM = underExcelName("CONFIDENCE.NORM", CONFIDENCE);

export const CONFIDENCE_T = define({
  name: "CONFIDENCE.T",
  stored: "COM.MICROSOFT.CONFIDENCE.T",
  summary: "Half the width of the confidence interval for a mean, from the sample's own standard deviation.",
  params,
  examples: [["=CONFIDENCE.T(0.05;7;40)", 2.23870860845019]],
  compute: (alpha, deviation, size) =>
    size === 1 ? DIV_BY_ZERO : (absoluteStudentQuantile(alpha, size - 1) * deviation) / Math.sqrt(size),
});
