import { sql } from 'kysely';
import type { Queryable } from './database';

/** Every table that follows from the log. Jobs and downloads have schemas of their own. */
export async function projectedTables(database: Queryable): Promise<string[]> {
  const { rows } = await sql<{ tablename: string }>`
    select tablename from pg_tables
    where schemaname = current_schema() and tablename not like 'kysely%' order by tablename
  `.execute(database);
  return rows.map(({ tablename }) => tablename);
}
