import { expect } from "chai";
import { type Matrix, Unverifiable } from "../../../lib/engine/index.js";
import { calculate, itComputes, spelled } from "../../support/formulas.js";
import { calculatorFor, typedFormula } from "../../support/sheets.js";

function reasonFor(formula: string) {
  try {
    return calculate(formula);
  } catch (thrown) {
    return thrown instanceof Unverifiable ? thrown.reason : thrown;
  }
}

describe("FILTERXML", () => {
  itComputes([
    ['=FILTERXML("<a><b>x<c>y</c></b><b>2</b></a>";"//b")', "xy"],
    ['=FILTERXML("<a x=\'1\'><b>2</b><b>3</b></a>";"//b[last()]|//@x")', "1"],
    ['=FILTERXML("<a><b>2</b><b>3</b></a>";"sum(//b)")', 5],
    ['=FILTERXML("<a><!--&--><b>2</b><![CDATA[ & ]]></a>";"/")', "2 & "],
    ['=FILTERXML("<a>&lt;&#65;</a>";"/a")', "<A"],
    ['=FILTERXML("<a xmlns=\'u\'><b>1</b></a>";"//b")', "#N/A"],
    ["=FILTERXML(\"<a xmlns='u'><b>1</b></a>\";\"//*[local-name()='b']\")", "1"],
    ['=FILTERXML("<a>&nbsp;</a>";"/a")', "#VALUE!"],
    ['=FILTERXML("<a>1 & 2</a>";"/a")', "#VALUE!"],
    ['=FILTERXML("<a>";"/a")', "#VALUE!"],
    ['=FILTERXML("<a/>";"//[")', "#VALUE!"],
  ]);

  it("gives one match for each row of an array formula", () => {
    const formula = typedFormula('=FILTERXML("<a><b>x</b><b>y</b></a>";"//b")', 0, 0, 0);
    const { operand } = calculatorFor().evaluateFormula({ ...formula, array: { rows: 3, columns: 1 } });
    expect([0, 1, 2].map((row) => spelled((operand as Matrix).at(row, 0)))).to.deep.equal(["x", "y", "#N/A"]);
  });

  it("expands no entity", () => {
    expect(reasonFor(`=FILTERXML("<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>";"/a")`)).to.match(/entities/);
  });

  it("gives up on a path that would run for long", () => {
    const formula = '=FILTERXML("<a>"&REPT("<b/>";60)&"</a>";"//*[//*[//*[//*[//*[//*]]]]]")';
    expect(reasonFor(formula)).to.match(/too long/);
  });

  it("gives up on a very large document", () => {
    expect(reasonFor('=FILTERXML("<a>"&REPT("<b/>";60000)&"</a>";"//b")')).to.match(/too large/);
  });
});

describe("live data", () => {
  it("is never fetched", () => {
    expect(reasonFor('=IFERROR(WEBSERVICE("rates");0)')).to.match(/network/);
    expect(reasonFor('=DDE("soffice";"rates.ods";"A1")')).to.match(/another program/);
  });
});
