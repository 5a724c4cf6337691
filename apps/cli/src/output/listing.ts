import { formatTable, printJson, printLine } from './terminal';

/** JSON lines are printed as they come; a table needs all of its rows to align them. */
export async function printListing<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  json: boolean | undefined,
  headings: string[],
  rowOf: (item: Item) => string[],
): Promise<void> {
  const rows = [headings];
  for await (const item of items) {
    if (json) printJson(item);
    else rows.push(rowOf(item));
  }
  if (!json) printLine(rows.length > 1 ? formatTable(rows) : 'There are none.');
}
