import { routes, type Measurement } from '@coilbench/api';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api';
import { formatTime, formatValue, LinkButton, Panel, SimulatedBadge, Table, type Column } from '../ui';

const SHOWN = 5;

export function summaryOf({ status, antenna, resonance }: Measurement): string {
  if (antenna) return `${formatValue(antenna.inductance, 'H')}, Q ${formatValue(antenna.q, '', 2)}`;
  if (resonance)
    return `${formatValue(resonance.frequency, 'Hz', 5)}, Q ${formatValue(resonance.unloadedQ, '', 2)}`;
  return { pending: 'Being analysed', failed: 'No result', done: 'No resonance' }[status];
}

const COLUMNS: Column<Measurement>[] = [
  {
    title: 'Sample',
    cell: ({ id, name, sample, simulated }) => (
      <div className="row">
        <Link to={`/measurements/${id}`}>{name ?? sample}</Link>
        <SimulatedBadge simulated={simulated} />
      </div>
    ),
  },
  { title: 'Result', cell: summaryOf },
  { title: 'Measured', kind: 'number', cell: ({ measuredAt }) => formatTime(measuredAt) },
];

export function RecentMeasurements(): ReactNode {
  const items = useApi(routes.listMeasurements, { query: { limit: SHOWN } }).data?.items ?? [];
  return (
    items.length > 0 && (
      <Panel
        title="Latest measurements"
        flush
        actions={
          <LinkButton variant="quiet" to="/library">
            All in the library
          </LinkButton>
        }
      >
        <Table label="Latest measurements" columns={COLUMNS} rows={items} keyOf={({ id }) => id} />
      </Panel>
    )
  );
}
