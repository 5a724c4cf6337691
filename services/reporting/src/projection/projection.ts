import type { Change, EventType, Logged } from '@coilbench/events';
import type { Queryable } from '@coilbench/read-model';

/** Turns events into rows. The rows must come out the same for any order of the events and any repeats. */
export interface Projection<Data = unknown> {
  from: readonly EventType<Data>[];
  apply(transaction: Queryable, events: Logged<Data>[]): Promise<void>;
  /** What to announce once the event is committed. */
  change?(data: Data): Omit<Change, 'type'>;
}

export function defineProjection<Data>(projection: Projection<Data>): Projection {
  return projection;
}
