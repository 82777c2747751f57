import { itComputes } from "../../support/formulas.js";

describe("parts of a text", () => {
  describe("by character", () => {
    itComputes([
      ['=LEFT("output";3)', "out"],
      ['=LEFT("abc")', "a"],
      ['=LEFT("abc";)', ""],
      ['=LEFT("abc";-0.5)', "Err:502"],
      ['=LEFT("abc";1e10)', "Err:502"],
      ['=LEFT("abc";1.9999999999999996)', "ab"],
      ['=LEFT("a😀b";2)', "a😀"],
      ['=RIGHT("output";3)', "put"],
      ['=RIGHT("Sun";2)', "un"],
      ['=RIGHT("abc";9)', "abc"],
      ['=RIGHT("a😀b";2)', "😀b"],
      ['=MID("выход";3;2)', "хо"],
      ['=MID("Sun Microsystems";5;5)', "Micro"],
      ['=MID("😀a😀b";2;2)', "a😀"],
      ['=MID("abc";0.5;1)', "Err:502"],
      ['=MID("abc";7;1)', ""],
      ['=LEN("red car")', 7],
      ["=LEN(123.4)", 5],
      ["=LEN(12345.67)", 8],
      ['=LEN("😀")', 1],
      ['=REPLACE("mouse";2;3;"ic")', "mice"],
      ['=REPLACE("abc";9;1;"x")', "abcx"],
      ['=REPLACE("😀😀c";2;1;"x")', "😀xc"],
      ['=REPLACE("abc";1;-1;"x")', "Err:502"],
      ['=FIND("yo";"Yoyo")', 3],
      ['=FIND("cho";"choochoo";2)', 5],
      ["=FIND(76;998877665544)", 6],
      // Calc counts the start in UTF-16 units, and finds a match before it.
      ['=FIND("a";"😀a😀a";3)', 4],
      ['=FIND("";"ab")', "#VALUE!"],
      ['=FIND("a";"ab";0)', "#VALUE!"],
      ['=FIND("?";"ab")', "#VALUE!"],
    ]);
  });

  describe("by byte", () => {
    itComputes([
      ['=LENB("中国a")', 5],
      ["=LENB()", "Err:518"],
      ['=LENB("ｱé")', 3],
      ['=LEFTB("中国人";3)', "中 "],
      ['=RIGHTB("中国人";3)', " 人"],
      ['=RIGHTB("中国人";9)', "中国人"],
      ['=MIDB("中国人";2;2)', "  "],
      ['=MIDB("中国人";2;0)', ""],
      ['=MIDB("中国人";6;5)', " "],
      ['=MIDB("中国人";0;1)', "Err:502"],
      ['=FINDB("国";"中国";2)', 3],
      ['=FINDB("";"abc")', "#VALUE!"],
      ['=REPLACEB("中国人";2;2;"ab")', " ab 人"],
      ['=REPLACEB("中国人";2;0;"ab")', " ab 国人"],
      ['=REPLACEB("abc";4;0;"x")', "Err:502"],
      ['=REPLACEB("abc";2;3;"x")', "Err:502"],
      // Calc 25.2 and older count four bytes beyond U+FFFF.
      ['=LENB("😀a")', 3],
      ['=MIDB("😀🙂a";3;2)', "🙂"],
    ]);
  });
});
