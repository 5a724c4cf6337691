import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, Table, type Column } from '../ui';
import { addressOf } from './addresses';
import { nameOf } from './entry-columns';
import { OutcomeBadges, ResultSummary } from './measurements/result-summary';
import type { Batch, Outcome } from './use-batch';

export const hasResult = (outcome: Outcome<unknown>): boolean =>
  'measurement' in outcome && outcome.measurement.status !== 'failed';

interface Props<Item> {
  batch: Batch<Item>;
  /** Names an item that has no measurement. */
  labelOf: (item: Item) => ReactNode;
}

/** The progress of a batch, and what became of each item, those without a result first. */
export function BatchOutcomes<Item>({ batch, labelOf }: Props<Item>): ReactNode {
  const { outcomes, total, running } = batch;
  const without = outcomes.filter((outcome) => !hasResult(outcome));
  const columns: Column<Outcome<Item>>[] = [
    { title: 'Measurement', cell: (outcome) => <Name outcome={outcome} labelOf={labelOf} /> },
    { title: 'Result', cell: (outcome) => <Result outcome={outcome} /> },
    {
      title: 'Outcome',
      cell: (outcome) =>
        'refusal' in outcome ? (
          <Badge tone="bad">Not done</Badge>
        ) : (
          <OutcomeBadges measurement={outcome.measurement} />
        ),
    },
  ];
  if (total === 0) return null;
  return (
    <>
      <div className="sweep-progress">
        {running && <progress aria-label="Progress" value={outcomes.length} max={total} />}
        <strong role="status">
          {outcomes.length} of {total} done{without.length > 0 && `, ${without.length} without a result`}
        </strong>
      </div>
      {outcomes.length > 0 && (
        <div className="batch-outcomes">
          <Table label="Outcomes" columns={columns} rows={[...without, ...outcomes.filter(hasResult)]} />
        </div>
      )}
    </>
  );
}

function Name<Item>({
  outcome,
  labelOf,
}: { outcome: Outcome<Item> } & Pick<Props<Item>, 'labelOf'>): ReactElement {
  return (
    <div className="row entry-name">
      {'refusal' in outcome ? (
        <span className="excerpt">{labelOf(outcome.item)}</span>
      ) : (
        <Link to={addressOf.measurement(outcome.measurement.id)}>{nameOf(outcome.measurement)}</Link>
      )}
    </div>
  );
}

/** Unlike a list, it gives the reason in full. */
function Result({ outcome }: { outcome: Outcome<unknown> }): ReactNode {
  if ('refusal' in outcome) return outcome.refusal;
  return outcome.measurement.error ?? <ResultSummary measurement={outcome.measurement} />;
}
