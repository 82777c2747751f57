import { define, operandOrError, optional, Unverifiable } from "../../engine/index.js";

export const WEBSERVICE = define({
  name: "WEBSERVICE",
  stored: "COM.MICROSOFT.WEBSERVICE",
  summary: "The text at a web address. It is never fetched: the cell keeps its stored result and is unverified.",
  params: [operandOrError("address")],
  examples: [['=IF(TRUE;"offline";WEBSERVICE("https://example.org/rates"))', "offline"]],
  compute: () => {
    throw new Unverifiable("WEBSERVICE reads from the network");
  },
});

export const DDE = define({
  name: "DDE",
  summary: "Data from another program. It is never asked: the cell keeps its stored result and is unverified.",
  params: [operandOrError("server"), operandOrError("file"), operandOrError("item"), optional(operandOrError("mode"))],
  examples: [['=IF(TRUE;"offline";DDE("soffice";"rates.ods";"A1"))', "offline"]],
  compute: () => {
    throw new Unverifiable("DDE reads from another program");
  },
});
