import { routes } from '@coilbench/api';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useParams } from 'react-router';
import { useApi } from '../api';
import { Loaded, Page } from '../ui';
import { addressOf, type Noun } from './addresses';
import { DetailsButton, type Labelled } from './details-dialog';
import { EntryBadges, nameOf } from './entry-columns';

/** The request for the entry that the page's address names. */
export function useEntryRequest(): { params: { id: string } } {
  return { params: { id: useParams().id ?? '' } };
}

interface Props<Item> {
  noun: Noun;
  query: UseQueryResult<Item>;
  lead?: (item: Item) => ReactNode;
  actions?: (item: Item) => ReactNode;
  children: (item: Item) => ReactNode;
}

/** The page of one entry: where it belongs, its name and notes, and the way to change them. */
export function EntryPage<Item extends Labelled & { projectId?: string }>({
  noun,
  query,
  lead,
  actions,
  children,
}: Props<Item>): ReactElement {
  const item = query.data;
  const id = item?.projectId;
  const project = useApi(routes.getProject, id ? { params: { id } } : undefined).data;
  const crumbs = [
    { to: '/library', label: 'Library' },
    ...(noun === 'calibration' ? [{ to: '/library?tab=calibrations', label: 'Calibrations' }] : []),
    ...(project ? [{ to: `${addressOf.project(project.id)}?tab=${noun}s`, label: project.name }] : []),
  ];
  if (!item) {
    return (
      <Page title={noun[0].toUpperCase() + noun.slice(1)} crumbs={crumbs}>
        <Loaded query={query}>{children}</Loaded>
      </Page>
    );
  }
  return (
    <Page
      title={nameOf(item)}
      crumbs={crumbs}
      badges={<EntryBadges item={{ simulated: project?.simulated, ...item }} />}
      lead={lead?.(item)}
      actions={
        <>
          {actions?.(item)}
          <DetailsButton noun={noun} item={item} />
        </>
      }
    >
      {item.notes && <p className="notes">{item.notes}</p>}
      {children(item)}
    </Page>
  );
}
