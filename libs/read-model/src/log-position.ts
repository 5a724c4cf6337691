import { sql } from 'kysely';
import { randomInt } from 'node:crypto';
import type { Queryable } from './database';

/** The furthest event of the log that the database has taken in. */
export interface LogPosition {
  sequence: number;
  eventId: string;
}

/** Replicas write to different rows, so that they do not wait for each other's commits. */
const SLOT = randomInt(64);

export async function recordLogPosition(
  transaction: Queryable,
  { sequence, eventId }: LogPosition,
): Promise<void> {
  await sql`
    insert into log_positions values (${SLOT}, ${sequence}, ${eventId})
    on conflict (slot) do update set (sequence, event_id) = (excluded.sequence, excluded.event_id)
    where excluded.sequence > log_positions.sequence
  `.execute(transaction);
}

export async function readLogPosition(database: Queryable): Promise<LogPosition | undefined> {
  const furthest = sql<LogPosition>`select sequence, event_id from log_positions order by sequence desc limit 1`;
  return (await furthest.execute(database)).rows.at(0);
}
