import { itComputes } from "../../support/formulas.js";

describe("numbers and text", () => {
  describe("formatting", () => {
    itComputes([
      ["=FIXED(1234567.89;3)", "1,234,567.890"],
      ["=FIXED(1234567.89;3;TRUE())", "1234567.890"],
      ["=FIXED(1234.5;)", "1,234.50"],
      ["=FIXED(1234.5;-0.5)", "1,230"],
      ["=FIXED(1234.5;16)", "Err:502"],
      ["=FIXED(-2.5;0)", "-3"],
      ["=FIXED(-0.001)", "0.00"],
      ["=FIXED(1.005)", "1.00"],
      ["=DOLLAR(255)", "$255.00"],
      ["=DOLLAR(367.456;2)", "$367.46"],
      ["=DOLLAR(-1234.5;)", "-$1,235"],
      ["=DOLLAR(1234.5;-2)", "$1,200"],
      ['=TEXT(12.34567;"###.##")', "12.35"],
      ['=TEXT(C9;"0.0")', "0.0"],
      ['=TEXT("5";"0.00")', "5.00"],
      ['=T("red car")', "red car"],
      ["=T(123.4)", ""],
      ["=T(1/0)", "#DIV/0!"],
    ]);
    itComputes(
      [
        ["=FIXED(1234567.89;3)", "1.234.567,890"],
        ["=DOLLAR(367.456;2)", "367,46 €"],
      ],
      { locale: "de" },
    );
    itComputes([["=DOLLAR(1234.5;1)", "￦1,234.5"]], { locale: "ko" });
  });

  describe("reading", () => {
    itComputes([
      ['=VALUE("4321")', 4321],
      ['=VALUE("1 1/2")', 1.5],
      ['=VALUE("1E3")', 1000],
      ['=VALUE("50%")', 0.5],
      ['=VALUE("2009-04-03")', 39906],
      ['=VALUE("")', "Err:502"],
      ["=VALUE(C9)", 0],
      ['=NUMBERVALUE("1 2 3%%")', 0.0123],
      ['=NUMBERVALUE("1,2;3.5";".";",;")', 123.5],
      ['=NUMBERVALUE("-.5e+1 %";".")', -0.05],
      ['=NUMBERVALUE("1.2,3";".";",")', "#VALUE!"],
      ['=NUMBERVALUE("1.5")', "#VALUE!"],
      ['=NUMBERVALUE("1.5";".";".")', "Err:502"],
      ['=NUMBERVALUE("1";"..")', "Err:502"],
      ['=NUMBERVALUE(1.5;",";".")', 1.5],
      ['=NUMBERVALUE("")', "#VALUE!"],
      ['=NUMBERVALUE(" ")', 0],
    ]);
  });

  describe("other radixes", () => {
    itComputes([
      ["=BASE(17;2)", "10001"],
      ["=BASE(17;10;4)", "0017"],
      ["=BASE(255;16;4)", "00FF"],
      ["=BASE(1e20;16)", "56BC75E2D63100000"],
      ["=BASE(-0.5;2)", "Err:502"],
      ["=BASE(5;37)", "Err:502"],
      ["=BASE(5;2;65535)", "Err:502"],
      ['=DECIMAL("00FF";16)', 255],
      ['=DECIMAL("FACE";16)', 64206],
      ['=DECIMAL("101b";2)', 5],
      ['=DECIMAL("  0xFFh";16)', 255],
      ['=DECIMAL("0x1";10)', "Err:502"],
      ['=DECIMAL("2";2)', "Err:502"],
      ['=DECIMAL(REPT("z";300);36)', "#NUM!"],
    ]);
  });

  describe("Roman numerals", () => {
    itComputes([
      ["=ROMAN(999)", "CMXCIX"],
      ["=ROMAN(999;1)", "LMVLIV"],
      ["=ROMAN(999;2)", "XMIX"],
      ["=ROMAN(999;3)", "VMIV"],
      ["=ROMAN(999;4)", "IM"],
      ["=ROMAN(45;1)", "VL"],
      ["=ROMAN(0)", ""],
      ["=ROMAN(4000)", "Err:502"],
      ['=ARABIC("MXIV")', 1014],
      ['=ARABIC("MMII")', 2002],
      ['=ARABIC("mcmxcix")', 1999],
      ['=ARABIC("IIII")', 4],
      ['=ARABIC("IIIII")', "Err:502"],
      ['=ARABIC("VX")', "Err:502"],
      ['=ARABIC("IXI")', "Err:502"],
      ['=ARABIC("MMMM")', "Err:502"],
      ['=ARABIC(" X")', "Err:502"],
      ["{=SUM(ARABIC(ROMAN(ROW(C1:C3999);{0,1,2,3,4}))=ROW(C1:C3999))}", 19995],
    ]);
  });

  describe("Thai words", () => {
    itComputes([
      ["=BAHTTEXT(0)", "ศูนย์บาทถ้วน"],
      ["=BAHTTEXT(0.11)", "สิบเอ็ดสตางค์"],
      ["=BAHTTEXT(101)", "หนึ่งร้อยหนึ่งบาทถ้วน"],
      ["=BAHTTEXT(-1.005)", "ลบหนึ่งบาทหนึ่งสตางค์"],
      ["=BAHTTEXT(11000000.21)", "สิบเอ็ดล้านบาทยี่สิบเอ็ดสตางค์"],
      ["=BAHTTEXT(1000000000001)", "หนึ่งล้านล้านหนึ่งบาทถ้วน"],
      ["=BAHTTEXT(654321)", "หกแสนห้าหมื่นสี่พันสามร้อยยี่สิบเอ็ดบาทถ้วน"],
    ]);
  });
});
