import type { Result } from '@coilbench/api';
import { partLabel } from '@coilbench/drawing';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { describeChanges } from '../settings';
import { Badge, formatTime, formatValue, Panel, Table, type Column } from '../ui';
import type { ResultContext } from './result-context';
import { VerdictBadge } from './verdict';

/** Every result of the measurement, with what set each apart from the one before. */
export function ResultHistory({ measurement, results, stored }: ResultContext): ReactElement {
  const columns: Column<number>[] = [
    {
      title: 'Result',
      cell: (i) => (
        <div className="row nowrap">
          <Link to={`/measurements/${measurement.id}${i > 0 ? `?result=${results[i].resultId}` : ''}`}>
            Result {results.length - i}
          </Link>
          {i === 0 && <Badge tone="info">Current</Badge>}
          {i > 0 && results[i] === stored && <Badge tone="warn">Shown</Badge>}
          <VerdictBadge verdict={results[i].verdict} />
        </div>
      ),
    },
    { title: 'Analysed', cell: (i) => `${formatTime(results[i].analysedAt)} by ${results[i].requestedBy}` },
    { title: 'Changed', cell: (i) => changesOf(results[i], results.at(i + 1)) },
    { title: 'Gave', cell: (i) => summaryOf(results[i]) },
  ];
  return (
    <Panel title="4. Results" flush>
      <Table
        label="Results"
        columns={columns}
        rows={[...results.keys()]}
        keyOf={(i) => results[i].resultId}
      />
    </Panel>
  );
}

function changesOf(result: Result, before: Result | undefined): string {
  if (!before) return 'The first analysis';
  const changes = [
    result.calibrationId !== before.calibrationId &&
      (result.calibrationId ? 'Another calibration' : 'No calibration'),
    result.designRevision !== before.designRevision && `Design revision ${result.designRevision}`,
    describeChanges(before.settings, result.settings),
    result.planId !== before.planId && (result.planId ? 'Another test plan' : 'No test plan'),
    result.algorithm &&
      before.algorithm &&
      result.algorithm !== before.algorithm &&
      `Algorithm ${result.algorithm}`,
  ];
  return changes.filter(Boolean).join('; ') || 'Nothing';
}

function summaryOf({ error, match, advice, antenna, resonance }: Result): string {
  const parts = match ?? advice;
  if (parts) return `C1 ${partLabel('c1', parts.stock.c1)}, C2 ${partLabel('c2', parts.stock.c2)}`;
  if (antenna) return `${formatValue(antenna.inductance, 'H', 4)}, no network`;
  if (resonance)
    return `${formatValue(resonance.frequency, 'Hz', 5)}, Q ${formatValue(resonance.unloadedQ, '')}`;
  return error ?? 'No resonance';
}
