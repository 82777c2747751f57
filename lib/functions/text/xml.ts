import { define, text } from "../../engine/index.js";
import { NOT_AVAILABLE, type Scalar, VALUE_ERROR } from "../../model/value.js";
import { queryXml } from "./xml-query.js";

export const FILTERXML = define({
  name: "FILTERXML",
  stored: "COM.MICROSOFT.FILTERXML",
  summary: "What an XPath expression finds in a text of XML: the first match, or one for each row of an array formula.",
  params: [text("xml"), text("path")],
  isImpure: true,
  examples: [['=FILTERXML("<rates><rate>1.1</rate><rate>0.9</rate></rates>";"//rate[2]")', "0.9"]],
  compute: (xml, path, context) => {
    const found = queryXml(xml, path) ?? VALUE_ERROR;
    if (!Array.isArray(found)) return found;
    const rows = context.array?.rows ?? 1;
    const match = (row: number): Scalar => found[row] ?? NOT_AVAILABLE;
    return rows === 1 ? match(0) : context.matrix(rows, 1, match, Math.min(rows, found.length + 1));
  },
});
