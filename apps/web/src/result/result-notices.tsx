import type { Result } from '@coilbench/api';
import type { ReactElement, ReactNode } from 'react';
import { Button, formatTime, LinkButton, Notice, Panel, Warnings } from '../ui';
import type { Outcome } from './preview';
import type { ResultContext } from './result-context';
import type { Draft } from './use-draft';
import { ChecksTable, VerdictBadge } from './verdict';

/** Whether the result is the latest word, and what people have noted about the measurement. */
export function StandingNotices({
  measurement,
  results,
  stored,
  draft,
}: ResultContext & { draft: Draft }): ReactElement {
  const isCurrent = stored === results[0];
  return (
    <>
      {!isCurrent && (
        <Notice
          tone="warn"
          title={`An earlier result, of ${formatTime(stored.analysedAt)}`}
          action={<LinkButton to={`/measurements/${measurement.id}`}>Show the current result</LinkButton>}
        >
          The sweep was analysed again later.
        </Notice>
      )}
      {isCurrent && draft.outdated && measurement.points > 0 && (
        <Notice
          action={<Button onClick={() => draft.form.onChange(stored.overrides)}>Preview with them</Button>}
        >
          The design’s settings or the stock list have changed since this result.
        </Notice>
      )}
      {measurement.notes && <p className="notes">{measurement.notes}</p>}
    </>
  );
}

export function OutcomeNotices({
  outcome: { error, matchError, kind, warnings },
}: {
  outcome: Outcome;
}): ReactElement {
  return (
    <>
      {error && (
        <Notice tone="bad" title="No result" action={<LinkButton to="/bench">Go to the bench</LinkButton>}>
          {error}
        </Notice>
      )}
      {matchError && (
        <Notice tone="bad" title={kind === 'coil' ? 'No network' : 'No advice'}>
          {matchError.message}
        </Notice>
      )}
      <Warnings warnings={warnings} />
    </>
  );
}

export function VerdictPanel({ result: { judgement, error } }: { result: Result }): ReactNode {
  if (!judgement || error) return null;
  return (
    <Panel title="Verdict" flush actions={<VerdictBadge verdict={judgement.verdict} />}>
      <ChecksTable checks={judgement.checks} />
      {judgement.reason && <p className="panel-note">{judgement.reason}</p>}
    </Panel>
  );
}
