import { dayNumber } from "../../../lib/numeric/calendar.js";
import { itComputes } from "../../support/formulas.js";

describe("dates and times", () => {
  describe("building and taking apart", () => {
    itComputes([
      ["=DATE(2007;11;9)", 39395],
      ["=DATE(2007;12;32)", 39448],
      ["=DATE(2004;3;0)", 38046],
      ["=DATE(2006;15;8)", 39149],
      ["=DATE(0;13;31)", 36922],
      ["=DATE(2000;-0.5;-1.5)", 36493],
      ["=DATE(1582;10;15)", -115858],
      ["=DATE(1582;10;14)", "#VALUE!"],
      ["=DATE(32767;13;1)", "#VALUE!"],
      ["=DATE(32768;1;1)", "Err:502"],
      ["=DATE(-1;1;1)", "Err:502"],
      ["=DATE(;1;1)", "Err:511"],
      ['=DATEVALUE("2007-11-23")', 39409],
      ['=DATEVALUE("12:00")', "Err:502"],
      ["=YEAR(1)", 1899],
      ["=YEAR(33333.33)", 1991],
      ["=YEAR(-693594)", -1],
      ["=YEAR(1e8)", 32767],
      ["=YEAR(1e10)", "Err:502"],
      ['=MONTH("2008-06-04")', 6],
      ['=DAY("2008-06-04")', 4],
      ['=DAY("1582-10-04")', 14],
      ["=DAY(-0.5)", 29],
      ["=DAY(1.9999999999999996)", 1],
    ]);
  });

  describe("the clock", () => {
    itComputes([
      ["=TIME(9;31;20)", 0.39675925925925926],
      ["=TIME(9;31;75)", 0.39739583333333334],
      ["=TIME(25;0;0)", 0.041666666666666664],
      ["=TIME(1.5;1.5;1.5)", 0.06355902777777778],
      ["=TIME(-1;0;0)", "Err:502"],
      ['=TIMEVALUE("16:48:00")', 0.7],
      ['=TIMEVALUE("4pm")', 0.666666666666667],
      ['=TIMEVALUE("24:00")', 0],
      ['=TIMEVALUE("-1:00")', 0.958333333333333],
      ['=TIMEVALUE("2020-01-01 12:00:01")', 0.500011574074074],
      ['=TIMEVALUE("2020-01-01")', "Err:502"],
      ['=HOUR("2008-01-06 21:30:15")', 21],
      ["=HOUR(-0.25)", 18],
      ["=HOUR(0.999999)", 23],
      ["=MINUTE(8.999)", 58],
      ["=MINUTE(8.9999)", 59],
      ['=SECOND("2008-01-06 21:30:15")', 15],
      ["=SECOND(1.5/86400)", 2],
      ["=SECOND(0.999999)", 0],
      ["=NOW()", 45351.5],
      ["=TODAY()", 45351],
    ]);
  });

  describe("months and years", () => {
    itComputes([
      ['=EDATE("2008-10-15";2)', 39797],
      ['=EDATE("2008-05-31";-1)', 39568],
      ['=EDATE("2001-03-31";-1)', 36950],
      ["=EDATE(;1)", "Err:502"],
      ["=EDATE(1)", "Err:504"],
      ["=EDATE(1;2e9)", "Err:502"],
      ['=EOMONTH("2008-02-14";0)', 39507],
      ['=EOMONTH("2001-09-14";6)', 37346],
      ['=DAYSINMONTH("2012-02-14")', 29],
      ['=DAYSINYEAR("2012-02-14")', 366],
      ['=ISLEAPYEAR("2012-05-24")', 1],
      ["=EASTERSUNDAY(2008)", 39530],
      ["=EASTERSUNDAY(0)", 36639],
      ["=EASTERSUNDAY(1954)", 19832],
      ["=EASTERSUNDAY(1981)", 29695],
      ["=EASTERSUNDAY(2285)", 140701],
      ["=EASTERSUNDAY(1582)", "Err:502"],
    ]);
  });

  describe("weeks", () => {
    itComputes([
      ['=WEEKDAY("2008-06-14";1)', 7],
      ['=WEEKDAY("1996-07-24";2)', 3],
      ['=WEEKDAY("1996-07-24";3)', 2],
      ['=WEEKDAY("1996-07-24";14)', 7],
      ["=WEEKDAY(1;4)", "Err:502"],
      ['=WEEKNUM("2010-01-07";2)', 2],
      ['=WEEKNUM("1995-01-01";1)', 1],
      ['=WEEKNUM("1995-01-01";2)', 1],
      ['=WEEKNUM("2024-12-29";)', 1],
      ['=WEEKNUM("2024-12-29";2)', 52],
      ['=WEEKNUM("2021-01-01";150)', 53],
      ["=WEEKNUM(1;3)", "Err:502"],
      ['=ISOWEEKNUM("2021-01-03")', 53],
      ['=ISOWEEKNUM("1995-01-01";1)', 1],
      ['=WEEKNUM_OOO("2021-01-03";7)', 53],
      ['=WEEKNUM_EXCEL2003("2010-01-07";2)', 2],
      ['=WEEKSINYEAR("2010-02-14")', 52],
      ['=WEEKSINYEAR("2009-02-14")', 53],
    ]);
  });

  // Serial numbers are 1462 lower than usual.
  describe("under the null date 1904-01-01 and the null year 1950", () => {
    itComputes(
      [
        ["=DATE(49;1;1)", 54424 - 1462],
        ["=DATE(50;1;1)", 18264 - 1462],
        ['=DATEVALUE("1904-01-02")', 1],
        ["=YEAR(0)", 1904],
        ["=WEEKDAY(0;2)", 5],
        ["=ISOWEEKNUM(0)", 53],
        ["=EOMONTH(0;1)", 59],
        ["=EASTERSUNDAY(24)", 45382 - 1462],
        ["=WORKDAY(0;1;3)", 4],
        ["=NETWORKDAYS(0;6;{1,3})", 4],
        ["=TODAY()", 45351 - 1462],
      ],
      { settings: { nullDate: dayNumber(1904, 1, 1), nullYear: 1950 } },
    );
  });
});
