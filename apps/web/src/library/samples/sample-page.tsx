import { routes } from '@coilbench/api';
import type { ReactElement } from 'react';
import { useApi } from '../../api';
import { formatTime } from '../../ui';
import { EntryPage, useEntryRequest } from '../entry-page';
import { ImportDrop } from '../import/import-drop';
import { MeasurementList } from '../measurements/measurement-list';

export function SamplePage(): ReactElement {
  return (
    <EntryPage
      noun="sample"
      query={useApi(routes.getSample, useEntryRequest())}
      lead={({ firstMeasuredAt }) => `Sample, first measured ${formatTime(firstMeasuredAt)}`}
    >
      {({ id, projectId, name }) => (
        <>
          <ImportDrop projectId={projectId} sample={name} />
          <MeasurementList scope={{ projectId, sampleId: id }} />
        </>
      )}
    </EntryPage>
  );
}
