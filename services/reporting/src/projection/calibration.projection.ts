import { CalibrationRefused, CalibrationSolved, type DataOf } from '@coilbench/events';
import { upsertRows } from '@coilbench/read-model';
import { defineProjection } from './projection';

export const calibrationProjection = defineProjection<
  DataOf<typeof CalibrationSolved | typeof CalibrationRefused>
>({
  from: [CalibrationSolved, CalibrationRefused],
  apply(transaction, events) {
    const rows = events.map(({ data, sequence, actor }) => ({
      ...data.calibration,
      sequence,
      spans: 'terms' in data ? [...data.terms.spans] : [],
      error: 'error' in data ? data.error : null,
      createdBy: actor,
    }));
    return upsertRows(transaction, 'calibrations', 'earliest', rows);
  },
  change: ({ calibration }) => ({ id: calibration.id }),
});
