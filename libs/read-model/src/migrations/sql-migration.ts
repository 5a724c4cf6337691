import { sql, type Migration } from 'kysely';

/** A migration written as plain SQL statements. There is no way down: a replay rebuilds the database. */
export function sqlMigration(statements: string): Migration {
  return {
    async up(database) {
      await sql.raw(statements).execute(database);
    },
  };
}
