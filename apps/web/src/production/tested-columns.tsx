import type { Measurement } from '@coilbench/api';
import { Link } from 'react-router';
import { VerdictBadge } from '../result';
import { formatTime, SimulatedBadge, type Column } from '../ui';
import { measurementAddress } from './addresses';

/** A measurement as a line of a test record. */
export const TESTED_COLUMNS: Column<Measurement>[] = [
  {
    title: 'Serial',
    cell: ({ id, serial, sample, simulated }) => (
      <span className="nowrap">
        <Link to={measurementAddress(id)}>{serial ?? sample}</Link> <SimulatedBadge simulated={simulated} />
      </span>
    ),
  },
  { title: 'Verdict', cell: ({ verdict }) => <VerdictBadge verdict={verdict} /> },
  { title: 'Reason', cell: ({ error, judgement }) => error ?? judgement?.reason },
  { title: 'Measured', cell: ({ measuredAt }) => <span className="nowrap">{formatTime(measuredAt)}</span> },
];
