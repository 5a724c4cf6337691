import { deriveId } from '@coilbench/event-log';
import { DesignSaved, GeometrySaved, LabelSaved, ProjectSaved, type Logged } from '@coilbench/events';
import { upsertRows } from '@coilbench/read-model';
import { defineProjection } from './projection';

function stateRow<Data>({
  data,
  sequence,
  actor,
}: Logged<Data>): Data & { sequence: number; changedBy: string } {
  return { ...data, sequence, changedBy: actor };
}

export const projectProjection = defineProjection({
  from: [ProjectSaved],
  apply: (transaction, events) => upsertRows(transaction, 'projects', 'latest', events.map(stateRow)),
  change: ({ id }) => ({ id, projectId: id }),
});

export const designProjection = defineProjection({
  from: [DesignSaved],
  async apply(transaction, events) {
    await upsertRows(transaction, 'designs', 'latest', events.map(stateRow));
    const revisions = events.map(({ data: { id, revision, settings }, sequence, time, actor }) => ({
      id: deriveId(id, revision),
      sequence,
      designId: id,
      revision,
      settings,
      createdAt: time,
      createdBy: actor,
    }));
    await upsertRows(transaction, 'designRevisions', 'earliest', revisions);
  },
  change: ({ id, projectId }) => ({ id, projectId }),
});

export const labelProjection = defineProjection({
  from: [LabelSaved],
  apply: (transaction, events) => upsertRows(transaction, 'labels', 'latest', events.map(stateRow)),
  change: ({ id }) => ({ id }),
});

export const geometryProjection = defineProjection({
  from: [GeometrySaved],
  apply: (transaction, events) => upsertRows(transaction, 'geometries', 'latest', events.map(stateRow)),
  change: ({ id }) => ({ id }),
});
