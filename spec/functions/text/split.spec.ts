import { itComputes } from "../../support/formulas.js";

describe("cutting at delimiters", () => {
  itComputes([
    ['=TEXTBEFORE("a,b;c,d";{",",";"};2)', "a,b"],
    ['=TEXTBEFORE("a,b";",";0)', "#N/A"],
    ['=TEXTBEFORE("a,b";",";2)', "#N/A"],
    ['=TEXTBEFORE("a,b";",";2;;1)', "a,b"],
    ['=TEXTBEFORE("a,b";"x";-1;;1)', ""],
    ['=TEXTBEFORE("a,b";"x";;;;"none")', "none"],
    ['=TEXTBEFORE("a,b";",";;;;1/0)', "a"],
    ['=TEXTBEFORE("a,b";"")', ""],
    ['=TEXTBEFORE("a,b";"";-1)', "a,b"],
    ['=TEXTAFTER("a,b,c";",";-2)', "b,c"],
    ['=TEXTAFTER("İaÉb";"é")', "#N/A"],
    ['=TEXTAFTER("İaÉb";"é";;1)', "b"],
    ['=TEXTAFTER("a,b";"x";-1;;1)', "a,b"],
    ['=TEXTAFTER({"a-b","c-d"};"-")', [["b", "d"]]],
    ['=TEXTSPLIT("a,,b";",")', [["a", "", "b"]]],
    ['=TEXTSPLIT("a,,b";",";;TRUE)', [["a", "b"]]],
    ['=TEXTSPLIT("a,b";;",")', [["a"], ["b"]]],
    [
      '=TEXTSPLIT("a,b;c";",";";")',
      [
        ["a", "b"],
        ["c", "#N/A"],
      ],
    ],
    [
      '=TEXTSPLIT("a,b;c";",";";";;;"-")',
      [
        ["a", "b"],
        ["c", "-"],
      ],
    ],
    ['=TEXTSPLIT("1X2, 3";{"x",", "};;;1)', [["1", "2", "3"]]],
  ]);
});
