const PLAIN: Readonly<Record<string, string>> = { "−": "-", "–": "-", "×": "*", "÷": "/" };
const PIECES = /"[^"]*"|'[^']*'|[“”„«][^“”„»"]*[“”»"]|[‘’][^"]*?[’'](?=[.!])|[−–×÷]|[^\S\n\t ]/g;

/** Undoes what word processors do to quotes, signs and spaces, outside of texts. Every character keeps its place. */
export function withPlainPunctuation(formula: string): string {
  return formula.replace(PIECES, (piece) => {
    if (piece.length === 1) return PLAIN[piece] ?? " ";
    const quote = /^['‘’]/.test(piece) ? "'" : '"';
    return quote + piece.slice(1, -1) + quote;
  });
}
