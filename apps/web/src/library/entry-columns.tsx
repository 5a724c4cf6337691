import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Badge, formatTime, SimulatedBadge, type Column } from '../ui';
import { addressOf, type Noun } from './addresses';
import { DetailsButton, type Labelled } from './details-dialog';

/** A measurement without a name of its own goes by that of its sample. */
type Entry = Labelled & { sample?: string };

export const nameOf = ({ name, sample }: Entry): string => name ?? sample ?? '';

export function EntryBadges({ item }: { item: Labelled }): ReactElement {
  return (
    <>
      <SimulatedBadge simulated={item.simulated} />
      {item.archived && <Badge>Archived</Badge>}
    </>
  );
}

export function nameColumn(title: string, noun: Noun): Column<Entry> {
  return {
    title,
    cell: (item) => (
      <>
        <div className="row entry-name">
          <Link to={addressOf[noun](item.id)}>{nameOf(item)}</Link>
          <EntryBadges item={item} />
        </div>
        {item.notes && <small className="excerpt">{item.notes}</small>}
      </>
    ),
  };
}

export function timeColumn<Row>(title: string, timeOf: (row: Row) => string): Column<Row> {
  return { title, kind: 'number', cell: (row) => formatTime(timeOf(row)) };
}

export function editColumn(noun: Noun): Column<Entry> {
  return {
    title: 'Edit',
    kind: 'control',
    cell: (item) => <DetailsButton noun={noun} item={item} rowName={nameOf(item)} />,
  };
}
