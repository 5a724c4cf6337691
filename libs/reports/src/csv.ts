import { writeCsv, type CsvCell, type CsvOptions } from '@coilbench/formats';

/** Without it, Excel reads a CSV file in the system's code page and garbles Ω, µ and names. */
const BYTE_ORDER_MARK = '\ufeff';

/** The start of a file: tables with an empty line between them. */
export function csvTables(tables: CsvCell[][][], options: CsvOptions): string {
  return BYTE_ORDER_MARK + tables.map((rows) => writeCsv(rows, options)).join('\n');
}

/** Units are spelt as in the headings of a sweep table. */
export function csvUnit(unit: string): string {
  return unit === 'Ω' ? 'ohm' : unit;
}
