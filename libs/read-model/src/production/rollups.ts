import { sql, type RawBuilder } from 'kysely';
import type { Queryable } from '../database';
import { summariseDesign } from './design-summary';
import { isCounted, rowsOf, summedVerdictCounts, verdictCounts } from './scope';

const QUEUED_PER_ROUND = 50_000;
/** Any number that nothing else uses as an advisory lock. */
const ROLLUP_LOCK = 13_560_006;

interface Stretch {
  design_id: string;
  start: string;
}

/** The start of the UTC hour or day that holds a time. */
export function stretchStart(hours: number, time: RawBuilder<unknown>): RawBuilder<unknown> {
  return sql`date_bin(${sql.lit(`${hours} hours`)}, ${time}, timestamptz 'epoch')`;
}

/** Call it in the transaction that changes these measurements or designs. Other ids do no harm. */
export async function queueRollups(transaction: Queryable, ids: readonly string[]): Promise<void> {
  await sql`insert into rollup_queue select unnest(${ids}::uuid[])`.execute(transaction);
}

export async function countQueuedRollups(database: Queryable): Promise<number> {
  return (await rowsOf<{ count: number }>(database, sql`select count(*) from rollup_queue`))[0].count;
}

/**
 * Brings the roll-ups and summaries up to date, and gives the projects that this touched. Whatever changed is
 * computed afresh from the results, never adjusted, so no repeat, order of events or crash can leave a trace.
 */
export async function refreshRollups(database: Queryable): Promise<string[]> {
  const projectIds = new Set<string>();
  let more = (await countQueuedRollups(database)) > 0;
  while (more) {
    const round = (transaction: Queryable): Promise<boolean> => refreshQueued(transaction, projectIds);
    more = await (database.isTransaction ? round(database) : database.transaction().execute(round));
  }
  return [...projectIds];
}

async function refreshQueued(transaction: Queryable, projectIds: Set<string>): Promise<boolean> {
  await sql`select pg_advisory_xact_lock(${sql.lit(ROLLUP_LOCK)})`.execute(transaction);
  const taken = await rowsOf<{ id: string }>(
    transaction,
    sql`delete from rollup_queue where ctid = any(array(select ctid from rollup_queue limit ${sql.lit(QUEUED_PER_ROUND)}))
      returning id`,
  );
  const ids = taken.map(({ id }) => id);
  const changed = await rowsOf<{
    projectId: string;
    designId: string;
    hour: string | null;
    day: string | null;
  }>(
    transaction,
    sql`
      select project_id, design_id, ${stretchStart(1, sql`measured_at`)} as hour, ${stretchStart(24, sql`measured_at`)} as day
      from measurements where id = any(${ids}::uuid[])
      union select project_id, id, null, null from design_summaries where id = any(${ids}::uuid[])`,
  );
  const stretches = (key: 'hour' | 'day'): Stretch[] =>
    changed.flatMap((row) => (row[key] === null ? [] : { design_id: row.designId, start: row[key] }));
  await rollUpHours(transaction, stretches('hour'));
  await rollUpDays(transaction, stretches('day'));
  for (const [designId, projectId] of new Map(changed.map((row) => [row.designId, row.projectId]))) {
    await summariseDesign(transaction, { projectId, designId });
    projectIds.add(projectId);
  }
  return ids.length === QUEUED_PER_ROUND;
}

/** Deletes the stretches' rows, and gives them as the table `stale`. */
async function clear(
  transaction: Queryable,
  hours: number,
  stretches: Stretch[],
): Promise<RawBuilder<unknown>> {
  const stale = sql`(select distinct * from jsonb_to_recordset(${stretches}) s (design_id uuid, start timestamptz)) stale`;
  for (const table of ['verdict_rollups', 'metric_rollups']) {
    await sql`delete from ${sql.table(table)} r using ${stale}
      where (r.design_id, r.hours, r.start) = (stale.design_id, ${sql.lit(hours)}, stale.start)`.execute(
      transaction,
    );
  }
  return stale;
}

async function rollUpHours(transaction: Queryable, stretches: Stretch[]): Promise<void> {
  const stale = await clear(transaction, 1, stretches);
  const within = sql`m.design_id = stale.design_id and ${isCounted}
    and m.measured_at >= stale.start and m.measured_at < stale.start + interval '1 hour'`;
  await sql`
    insert into verdict_rollups select design_id, 1, start, counts.*
    from ${stale}, lateral (select ${verdictCounts} from measurements m where ${within}) counts
    where count > 0`.execute(transaction);
  await sql`
    insert into metric_rollups select design_id, 1, start, totals.* from ${stale}, lateral (
      select key, count(*), sum(value), min(point), max(point) from (
        select key, value::numeric, array[value::float8, date_part('epoch', measured_at)] as point
        from measurements m, jsonb_each(m.metrics) where ${within} offset 0
      ) readings group by key
    ) totals`.execute(transaction);
}

async function rollUpDays(transaction: Queryable, stretches: Stretch[]): Promise<void> {
  const stale = await clear(transaction, 24, stretches);
  const within = sql`r.design_id = stale.design_id and r.hours = 1
    and r.start >= stale.start and r.start < stale.start + interval '24 hours'`;
  await sql`
    insert into verdict_rollups select design_id, 24, start, counts.*
    from ${stale}, lateral (select ${summedVerdictCounts} from verdict_rollups r where ${within}) counts
    where count > 0`.execute(transaction);
  await sql`
    insert into metric_rollups select design_id, 24, start, totals.* from ${stale}, lateral (
      select metric, sum(count), sum(total), min(low), max(high) from metric_rollups r where ${within} group by metric
    ) totals`.execute(transaction);
}
