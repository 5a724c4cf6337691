import { sql } from 'kysely';
import type { Queryable } from '../database';
import { rowsOf } from './scope';

export const DASHBOARD_ROLE = 'coilbench_dashboards';
const ROLE_LOCK = 13_560_007;

/** Makes the login that may read the `dashboard_` views and nothing else, or gives it a new password. */
export function grantDashboards(database: Queryable, password: string): Promise<void> {
  return database.transaction().execute(async (transaction) => {
    await sql`select pg_advisory_xact_lock(${sql.lit(ROLE_LOCK)})`.execute(transaction);
    // These statements take no parameters, so PostgreSQL quotes the values itself.
    const statements = await rowsOf<{ statement: string }>(
      transaction,
      sql`
        with role (name) as (values (${DASHBOARD_ROLE}::text))
        select 1 as step, format('create role %I', name) as statement from role where to_regrole(name) is null
        union all select 2, format('alter role %I login password %L', name, ${password}::text) from role
        union all select 3, format('alter role %I set default_transaction_read_only = on', name) from role
        union all select 3, format('alter role %I set statement_timeout = %L', name, '30s') from role
        union all select 4, format('grant usage on schema %I to %I', current_schema(), name) from role
        union all select 4, format('grant select on %I to %I', viewname, name) from role, pg_views
          where schemaname = current_schema() and starts_with(viewname, 'dashboard_')
        order by step`,
    );
    for (const { statement } of statements) await sql.raw(statement).execute(transaction);
  });
}
