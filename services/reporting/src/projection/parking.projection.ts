import { ParkingChanged } from '@coilbench/events';
import { upsertRows } from '@coilbench/read-model';
import { defineProjection } from './projection';

export const parkingProjection = defineProjection({
  from: [ParkingChanged],
  apply(transaction, events) {
    const rows = events.map(({ data, sequence, time }) => ({ ...data, sequence, parkedAt: time }));
    return upsertRows(transaction, 'parkedMessages', 'latest', rows);
  },
  change: ({ id }) => ({ id }),
});
