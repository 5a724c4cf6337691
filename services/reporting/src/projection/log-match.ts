import { consumerProgress, hasHandledBeyond, rewindConsumer, type EventLog } from '@coilbench/event-log';
import { decodeMessage, type Event } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { readLogPosition, type Queryable } from '@coilbench/read-model';

/** The database belongs to the log if the last event that it took in stands there, in the same place. */
export async function refuseForeignDatabase(database: Queryable, log: EventLog): Promise<void> {
  const position = await readLogPosition(database);
  if (!position) return;
  const stored = await log.stored({ seq: position.sequence });
  if (stored?.data.length && (decodeMessage(stored.data) as Event).id === position.eventId) return;
  throw new Problem(
    'foreign-database',
    'The database and the event log do not belong together: the database holds events that the log lacks. Check COILBENCH_NATS_URL and COILBENCH_DATABASE_URL, or restore the log from a backup. To discard the database and rebuild it from this log, run "coilbench replay --force".',
    'conflict',
  );
}

/** A database that was lost or put back to an older state gets the whole log again. Tells whether it needed that. */
export async function rewindIfBehind(database: Queryable, log: EventLog): Promise<boolean> {
  // Consumers first: what they have acknowledged by now was committed before the database is read.
  const own = await consumerProgress(log, 'reporting');
  const sequence = (await readLogPosition(database))?.sequence ?? 0;
  const behind = (
    await Promise.all(own.map((consumer) => hasHandledBeyond(log, consumer, sequence)))
  ).includes(true);
  if (behind) for (const consumer of own) await rewindConsumer(log, { ...consumer, handled: 0 });
  return behind;
}
