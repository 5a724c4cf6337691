/** As Markdown, with the keys of the rows for headings. */
export function printTable(title: string, rows: readonly Record<string, string>[]): void {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const columns = Object.keys(rows[0]);
  const body = rows.map((row) => line(Object.values(row)));
  console.log([title, '', line(columns), line(columns.map(() => '---')), ...body, ''].join('\n'));
}
