import { types } from 'pg';
import type { PostgresType } from 'postgres';

const ARRAY_OIDS = { booleans: 1000, integers: 1007, texts: 1009, doubles: 1022, uuids: 2951 };

function arrayLiteral(items: (string | number | boolean | null)[]): string {
  const quoted = items.map((item) =>
    item === null ? 'null' : `"${String(item).replace(/["\\]/g, '\\$&')}"`,
  );
  return `{${quoted.join(',')}}`;
}

/**
 * The one-dimensional arrays that queries may send and receive. postgres.js can look array types up by itself,
 * but a connection that ends during that look-up raises a rejection that nothing can catch, and ends the process.
 */
export const ARRAY_TYPES = Object.fromEntries(
  Object.entries(ARRAY_OIDS).map(([name, oid]): [string, PostgresType] => [
    name,
    {
      to: oid,
      from: [oid],
      serialize: arrayLiteral,
      parse: types.getTypeParser(oid) as PostgresType['parse'],
    },
  ]),
);
