import { CamelCasePlugin, Kysely } from 'kysely';
import { PostgresJSDialect } from 'kysely-postgres-js';
import postgres from 'postgres';
import type { Tables } from './tables';

const OID = { bigint: 20, timestamptz: 1184 };

/** The database or a transaction on it. Columns are camelCase here and snake_case in SQL. */
export type Queryable = Kysely<Tables>;

/** Times are ISO strings and `bigint` columns are numbers. Pass objects for `jsonb` as they are. */
export class Database extends Kysely<Tables> {
  constructor(url: string, connections = 5) {
    const client = postgres(url, {
      max: connections,
      connect_timeout: 5,
      onnotice: () => {},
      connection: { application_name: 'coilbench', TimeZone: 'UTC', jit: 'off' },
      types: {
        bigint: { to: OID.bigint, from: [OID.bigint], serialize: String, parse: Number },
        date: {
          to: OID.timestamptz,
          from: [OID.timestamptz],
          serialize: (time: string | Date) => new Date(time).toISOString(),
          parse: (text: string) => new Date(text).toISOString(),
        },
      },
    });
    super({
      dialect: new PostgresJSDialect({ postgres: client }),
      plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
    });
  }
}
