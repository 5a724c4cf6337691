import { routes, type Measurement } from '@coilbench/api';
import type { ReactNode } from 'react';
import { useApi } from '../api';
import { nameColumn, timeColumn } from '../library/entry-columns';
import { OutcomeBadges, ResultSummary } from '../library/measurements/result-summary';
import { LinkButton, Panel, Table, type Column } from '../ui';

const SHOWN = 5;

const COLUMNS: Column<Measurement>[] = [
  nameColumn('Measurement', 'measurement'),
  { title: 'Result', cell: (row) => <ResultSummary measurement={row} /> },
  { title: 'Outcome', optional: true, cell: (row) => <OutcomeBadges measurement={row} /> },
  timeColumn('Measured', ({ measuredAt }) => measuredAt),
];

export function RecentMeasurements(): ReactNode {
  const items = useApi(routes.listMeasurements, { query: { limit: SHOWN } }).data?.items ?? [];
  const all = (
    <LinkButton variant="quiet" to="/library?tab=measurements">
      All in the library
    </LinkButton>
  );
  return (
    items.length > 0 && (
      <Panel title="Latest measurements" flush actions={all}>
        <Table label="Latest measurements" columns={COLUMNS} rows={items} keyOf={({ id }) => id} />
      </Panel>
    )
  );
}
