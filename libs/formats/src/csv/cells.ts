/** A space stands for any run of white space. */
export const DELIMITERS = [';', '\t', ',', '|', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** The trimmed cells of one line. Quotes are undone, and an unclosed one runs to the end of the line. */
export function splitCells(line: string, delimiter: Delimiter): string[] {
  if (delimiter === ' ') return (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replaceAll('"', ''));
  const pieces = line.split(delimiter);
  if (!line.includes('"')) return pieces.map((piece) => piece.trim());
  const cells: string[] = [];
  for (let i = 0; i < pieces.length; i++) {
    let cell = pieces[i].trimStart();
    if (/^=?"/.test(cell)) {
      let open = hasOddQuotes(cell);
      while (open && i + 1 < pieces.length) {
        cell += delimiter + pieces[++i];
        open = !hasOddQuotes(pieces[i]);
      }
      cell = cell
        .trimEnd()
        .replace(/^=?"|"$/g, '')
        .replaceAll('""', '"');
    }
    cells.push(cell.trim());
  }
  return cells;
}

/** A spreadsheet's `#DIV/0!` or `#####` is a damaged value, not a comment. */
export function isComment(line: string): boolean {
  return /^[\s"]*(?:[#!%]|\/\/)/.test(line) && !/^[\s"]*#(?:[A-Z/0]+[!?]|N\/A|#+"?[,;\t]"?[-+\d])/.test(line);
}

function hasOddQuotes(text: string): boolean {
  return text.split('"').length % 2 === 0;
}
