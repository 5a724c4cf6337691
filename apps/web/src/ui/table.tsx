import type { Key, ReactElement, ReactNode } from 'react';
import type { Paged } from '../api';
import { Button } from './button';
import { Loaded } from './states';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** `number` aligns to the right, as does `value`, which may wrap; `control` is as narrow as can be and hides its title. */
  kind?: 'number' | 'value' | 'control';
  /** Left out on a tablet. */
  optional?: boolean;
}

interface TableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** Default: the row's place. */
  keyOf?: (row: Row) => Key | undefined;
}

export function Table<Row>({ label, columns, rows, keyOf }: TableProps<Row>): ReactElement {
  const classesOf = ({ kind, optional }: Column<Row>): string =>
    `${kind ?? ''}${optional ? ' optional' : ''}`;
  return (
    <div className="table-scroll" role="group" aria-label={label} tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.title} scope="col" className={classesOf(column)}>
                <span className={column.kind === 'control' ? 'visually-hidden' : undefined}>
                  {column.title}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? index}>
              {columns.map((column) => (
                <td key={column.title} className={classesOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

type PagedProps<Row> = Pick<TableProps<Row>, 'label' | 'columns'> & { paged: Paged<Row>; empty: ReactNode };

const idOf = (row: object): Key | undefined => ('id' in row ? String(row.id) : undefined);

/** A listing from `usePaged`, in all of its states. */
export function PagedTable<Row extends object>({ paged, empty, ...table }: PagedProps<Row>): ReactElement {
  const { query, number, previous, next } = paged;
  return (
    <>
      <Loaded query={query}>
        {({ items }) => (items.length > 0 ? <Table keyOf={idOf} {...table} rows={items} /> : empty)}
      </Loaded>
      {(previous ?? next) && (
        <nav className="pager row end" aria-label={`Pages of ${table.label}`}>
          <span className="muted">Page {number}</span>
          <Button disabled={!previous} onClick={previous}>
            Previous
          </Button>
          <Button disabled={!next} onClick={next}>
            Next
          </Button>
        </nav>
      )}
    </>
  );
}
