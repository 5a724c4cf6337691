import type { Measurement } from '@coilbench/api';
import type { ReactElement } from 'react';
import { VerdictBadge } from '../../result';
import { Badge, formatReturnLoss, formatValue } from '../../ui';

/** The two or three values that tell one measurement from the next, or why there are none. */
export function ResultSummary({ measurement }: { measurement: Measurement }): ReactElement {
  const { status, error, antenna, resonance, carrier } = measurement;
  if (status === 'pending') return <span className="muted">Being analysed…</span>;
  if (status === 'failed') return <span className="excerpt muted">{error}</span>;
  const readings = [
    antenna && formatValue(antenna.inductance, 'H'),
    antenna && formatValue(antenna.capacitance, 'F'),
    resonance && formatValue(resonance.frequency, 'Hz', 5),
    `Q ${formatValue(antenna?.q ?? resonance?.unloadedQ, '')}`,
    carrier && formatReturnLoss(carrier.returnLoss),
  ];
  return <div className="row readings">{readings.map((text, i) => text && <span key={i}>{text}</span>)}</div>;
}

export function OutcomeBadges({ measurement }: { measurement: Measurement }): ReactElement {
  const { status, verdict, kind, matchError, warnings } = measurement;
  return (
    <div className="row">
      <VerdictBadge verdict={verdict} />
      {status === 'failed' && !verdict && <Badge tone="bad">No result</Badge>}
      {matchError && kind === 'coil' && <Badge tone="bad">No network</Badge>}
      {warnings.length > 0 && (
        <Badge tone="warn">{warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`}</Badge>
      )}
    </div>
  );
}
