import { routes, type Sample } from '@coilbench/api';
import type { ReactElement } from 'react';
import { usePaged } from '../../api';
import type { Column } from '../../ui';
import { editColumn, nameColumn, timeColumn } from '../entry-columns';
import { Listing, useListingQuery } from '../listing';

const COLUMNS: Column<Sample>[] = [
  nameColumn('Sample', 'sample'),
  { title: 'Measurements', kind: 'number', cell: ({ measurements }) => measurements },
  timeColumn('First measured', ({ firstMeasuredAt }) => firstMeasuredAt),
  editColumn('sample'),
];

export function SampleList({ projectId }: { projectId: string }): ReactElement {
  return (
    <Listing
      label="Samples"
      paged={usePaged(routes.listSamples, { params: { id: projectId }, query: useListingQuery() })}
      columns={COLUMNS}
      whenEmpty="A sample is one physical antenna. It appears here once it has been measured or imported."
    />
  );
}
