import { sweepAcquired } from '@coilbench/event-log';
import type { MeasurementOrder, MeasurementRecord } from '@coilbench/events';
import type { Reading } from '@coilbench/instruments';
import type { BenchInstrument } from './bench-instrument';
import type { Outbox } from './outbox';

/** Makes a reading the raw sweep of the measurement that was ordered. */
export async function recordReading(
  outbox: Outbox,
  instrument: BenchInstrument,
  order: MeasurementOrder,
  { sweep, warnings, identity }: Reading,
): Promise<MeasurementRecord> {
  const simulated = order.measurement.simulated || instrument.simulated;
  const labelled = { ...order, measurement: { ...order.measurement, simulated } };
  const event = sweepAcquired(labelled, instrument.station, {
    sweep,
    warnings,
    source: instrument.sourceOf(identity),
  });
  await outbox.put(event);
  return event.data.measurement;
}
