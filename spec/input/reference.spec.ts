import { expect } from "chai";
import { splitAssignment } from "../../lib/index.js";
import { table } from "../support/documents.js";
import { names, refusalOf, workbookOf } from "./workbooks.js";

const SHEETS = [
  table("First", [[1, 2]]),
  table("Q1 2024", [[3], names({ Own: "$'Q1 2024'.$A$1", Twice: "$'Q1 2024'.$A$1" })]),
  table("v1.2", [[4], names({ Twice: "$'v1.2'.$A$1" })]),
  table("Bob's", [[5]]),
  table("Q1", [[6]]),
  names({ Rate: "$First.$B$1", TAX2024: "$Q1.$A$1", "Net.Rate": "$First.$A$1", Pi: "of:=3.14", Lost: "of:=#REF!" }),
  names({ Left: "$First.A1" }, "$First.$B$1"),
].join("");

describe("a reference", () => {
  for (const [ref, value] of Object.entries({
    a1: 1,
    " $B$1 ": 2,
    "first.b1": 2,
    "$First.$B$1": 2,
    "First!B1": 2,
    "'Q1 2024'.A1": 3,
    "'Q1 2024'!A1:A1": 3,
    "Q1 2024.A1": 3,
    "Q1 2024.A1:Q1 2024.A1": 3,
    "v1.2.A1": 4,
    "Bob's!A1": 5,
    "'Bob''s'.A1": 5,
    "Q1!A1": 6,
    RATE: 2,
    "First.Rate": 2,
    "net.rate": 1,
    Own: 3,
    "v1.2.Twice": 4,
    "'Q1 2024'.twice": 3,
    TAX2024: 6,
    "First.TAX2024": null,
    Left: 1,
  })) {
    it(`${ref} finds its cell`, async () => expect((await workbookOf(SHEETS)).get(ref)).to.equal(value));
  }

  for (const [ref, message] of Object.entries({
    "Frist.A1": "there is no sheet Frist; did you mean First?",
    "Q1 2025!A1": "did you mean 'Q1 2024'?",
    "Elsewhere.A1": "use one of First, Q1 2024",
    Rte: "there is no name Rte; did you mean Rate?",
    "First.Own": "did you mean 'Q1 2024'.Own?",
    Twice: "write one of 'Q1 2024'.Twice, 'v1.2'.Twice",
    Pi: "stands for =3.14",
    Lost: "stands for =#REF!",
    A0: "outside the sheet",
    "First.A1:Q1.A1": "spans several sheets",
    "A1:B2": "is a range; name one cell",
    First: "names no cell",
    "": "names no cell",
  })) {
    it(`"${ref}" is refused`, async () => {
      const book = await workbookOf(SHEETS);
      expect(await refusalOf(() => book.get(ref))).to.contain(message);
    });
  }
});

describe("splitAssignment", () => {
  for (const [text, ref, value] of [
    ["A1==B1=2", "A1", "=B1=2"],
    ["'a=b'.A1=c=d", "'a=b'.A1", "c=d"],
    ["Bob's.A1='007", "Bob's.A1", "'007"],
    ["Rate = =1/2", "Rate", "=1/2"],
    ["A1=", "A1", ""],
  ]) {
    it(text, () => expect(splitAssignment(text)).to.deep.equal({ ref, value }));
  }

  it("needs both parts", () => {
    for (const text of ["Rate", "=5", " =5"]) expect(() => splitAssignment(text)).to.throw("is not REF=VALUE");
  });
});
