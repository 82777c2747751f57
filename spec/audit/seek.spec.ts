import { expect } from "chai";
import { openWorkbook, seek, type SeekFailure, type SeekOptions } from "../../lib/index.js";
import { type Cell, flatDocument, table } from "../support/documents.js";

async function seekIn(formula: Cell, start: Cell, value: SeekOptions["value"], tolerance?: number) {
  const workbook = await openWorkbook(flatDocument(table("S", [[start, formula]])));
  return { workbook, result: await seek(workbook, { goal: "B1", value, by: "A1", tolerance }) };
}

describe("seek", () => {
  const exact: [formula: string, start: number | null, target: number | string, answer: number][] = [
    ["=A1*3+2", 1, 11, 3],
    ["=A1*2", null, "9%", 0.045],
    ["=A1^2", -1, 9, -3],
    ["=A1^2", 3, 9, 3],
    ["=A1^3-6*A1^2+11*A1-6", 1.6, 0, 2],
    ["=(A1-3)^2", 0, 0, 3],
    ["=ABS(A1-2.5)", 0, 0, 2.5],
    ["=1/A1", 1, -4, -0.25],
    ["=1/A1", 0, 4, 0.25],
    ["=SQRT(A1)", 4, 0, 0],
    ["=SQRT(A1-50)", 0, 3, 59],
    ["=A1*1E-12", 1, 5, 5e12],
    ["=A1*1E12", 1, 5, 5e-12],
    ["=ROUND(A1;0)", 1, 7, 7],
    ["=INT(A1/10)", 1, 42, 420],
    ["=MAX(0;1234.5-A1)", 1, 0, 1234.5],
    ["=MAX(0;A1-100)", 1, 50, 150],
    ["=IF(A1>=1234;1;0)", 1, 1, 1234],
  ];
  for (const [formula, start, target, answer] of exact) {
    it(`takes ${formula} from ${start} to ${target} with ${answer}`, async () => {
      const { workbook, result } = await seekIn(formula, start, target);
      expect([result.found, result.by.value, workbook.get("A1")]).to.deep.equal([true, answer, answer]);
    });
  }

  // From mathematics, or from Calc's goal seek to the digits that it gives.
  const close: [formula: string, start: number, target: number, answer: number, within: number][] = [
    ["=A1^2", 1, 2, Math.SQRT2, 1e-14],
    ["=EXP(A1)", 0, 1000, Math.log(1000), 1e-14],
    ["=LN(A1)", 1, 100, Math.exp(100), 1e-9],
    ["=SIN(A1)", 3, 0.5, (5 * Math.PI) / 6, 1e-14],
    ["=COS(A1)", 0, 0.5, Math.PI / 3, 1e-14],
    ["=PMT(A1/12;360;-250000)", 0.045, 1500, 0.0600699000832, 1e-9],
    ["=ROUND(PMT(A1/12;360;-250000);2)", 0.045, 1500, 0.0600697, 1e-5],
    ["=NPV(A1;3E9;4E9;5E9)-1E10", 0, 0, 0.08896339469335, 1e-12],
  ];
  for (const [formula, start, target, answer, within] of close) {
    it(`takes ${formula} from ${start} to ${target}`, async () => {
      const { result } = await seekIn(formula, start, target);
      expect(result.found).to.equal(true);
      expect(result.by.value).to.be.closeTo(answer, answer * within);
    });
  }

  const hopeless: [formula: string, target: number, reason: SeekFailure, words: string][] = [
    ["=2+3", 4, "independent", "S.B1 does not depend on S.A1"],
    ["=ROUND(A1;0)", 7.5, "jump", "from 7 to 8, where S.A1 is about 7.5"],
    ["=1/A1", 0, "limit", "tends to 0 as S.A1 grows"],
    ["=EXP(A1)", 0, "limit", "tends to 0 as S.A1 falls"],
    ["=1+1/A1", 1, "limit", "tends to 1"],
    ["=A1^2", -1, "out-of-reach", "as far as 0, where S.A1 is 0"],
    ["=SIN(A1)", 2, "out-of-reach", "does not reach 2"],
    ["=NA()+A1", 1, "errors", "gives #N/A"],
  ];
  for (const [formula, target, reason, words] of hopeless) {
    it(`says why ${formula} is never ${target}, and changes nothing`, async () => {
      const { workbook, result } = await seekIn(formula, 1, target);
      expect(result).to.include({ found: false, reason });
      expect(result.message).to.contain(words);
      expect(workbook.get("A1")).to.equal(1);
    });
  }

  it("settles for a tolerance where the target cannot be met", async () => {
    expect((await seekIn("=ROUND(A1;0)", 1, 7.2, 0.5)).result.by.value).to.equal(7);
    expect((await seekIn("=1/A1", 1, 0, 0.001)).result.by.value).to.be.within(1000, 20_000);
  });

  it("keeps to the cell's validity rule", async () => {
    const rule = `<table:content-validations><table:content-validation table:name="v" table:condition="of:cell-content-is-decimal-number() and cell-content()&lt;2"><table:error-message table:message-type="stop" table:display="true"/></table:content-validation></table:content-validations>`;
    const ruled = `<table:table-cell table:content-validation-name="v" office:value-type="float" office:value="1"/>`;
    const workbook = await openWorkbook(flatDocument(rule + table("S", [[ruled, "=A1^2", "=A1*2"]])));
    expect(await seek(workbook, { goal: "C1", value: 6, by: "A1" })).to.include({ found: false, reason: "invalid" });
    expect((await seek(workbook, { goal: "B1", value: 9, by: "A1" })).by.value).to.equal(-3);
  });

  const refused: [goal: Cell, start: Cell, value: string, words: string][] = [
    ["=A1", "=1", "2", "S.A1 holds a formula"],
    ["=A1", "one", "2", "S.A1 holds no number"],
    [5, 1, "2", "S.B1 holds no formula"],
    ["=A1", 1, "many", "is not a number"],
  ];
  for (const [goal, start, value, words] of refused) {
    it(`refuses where ${words}`, async () => {
      const failure = await seekIn(goal, start, value).catch((thrown: unknown) => thrown);
      expect(failure).to.have.property("code", "bad-input");
      expect(failure).to.have.property("message").that.contains(words);
    });
  }
});
