import { routes, type Measurement } from '@coilbench/api';
import type { ReactElement, ReactNode } from 'react';
import { useApi, type SweepTask } from '../../api';
import { VERDICT_LOOKS } from '../../result';
import { SweepProgress, type Tone } from '../../ui';

interface Props {
  serial: string | undefined;
  task: SweepTask<typeof routes.measure>;
}

interface Look {
  label: string;
  tone: Tone;
  detail?: ReactNode;
}

const MOST_ATTEMPTS_SHOWN = 10;

/** Can be read from across the bench. It always names the serial that it speaks of. */
export function VerdictBoard({ serial, task }: Props): ReactElement {
  const { label, tone, detail } = lookOf(task);
  const measurement = task.outcome?.measurement;
  return (
    <div
      className={`verdict-board tone-${tone}`}
      data-verdict={measurement?.verdict}
      role="status"
      aria-label="Verdict"
    >
      <strong>{label}</strong>
      <span>{serial}</span>
      <div>
        {detail}
        {measurement && <EarlierAttempts measurement={measurement} />}
      </div>
    </div>
  );
}

function lookOf(task: Props['task']): Look {
  const unmeasured = { label: VERDICT_LOOKS.error.label, tone: 'bad' } as const;
  if (task.running)
    return { label: 'Measuring', tone: 'info', detail: <SweepProgress label="Sweep" task={task} /> };
  if (task.cancelled) return { ...unmeasured, detail: 'Cancelled. Nothing was stored.' };
  if (task.error) return { ...unmeasured, detail: task.error.message };
  if (!task.outcome)
    return { label: 'Ready', tone: 'neutral', detail: 'Attach a sample and scan its serial.' };
  const { verdict, error, judgement } = task.outcome.measurement;
  if (!verdict)
    return {
      ...unmeasured,
      label: 'No verdict yet',
      detail: 'The sweep is stored. Put the sample aside; its verdict will appear in the list below.',
    };
  return {
    ...(verdict === 'error' ? unmeasured : VERDICT_LOOKS[verdict]),
    detail: error ?? judgement?.reason,
  };
}

/** A serial that turns up again is a retest, or a label that was used twice. */
function EarlierAttempts({
  measurement: { id, designId, serial, lot },
}: {
  measurement: Measurement;
}): ReactNode {
  const query = { designId, serial: serial ?? undefined, lot: lot ?? undefined, limit: MOST_ATTEMPTS_SHOWN };
  const attempts = useApi(routes.listMeasurements, { query }).data?.items ?? [];
  const earlier = attempts.flatMap((other) =>
    other.id !== id && other.lot === lot && other.verdict ? VERDICT_LOOKS[other.verdict].label : [],
  );
  return earlier.length > 0 && <p>Retest. Earlier: {earlier.reverse().join(', ')}.</p>;
}
