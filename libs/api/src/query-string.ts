import type { z } from 'zod';

export function encodeQuery(query: object): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const pairs = given.map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)]);
  return new URLSearchParams(pairs).toString();
}

/** Text stays text wherever the schema accepts it, so a lot called 42 is not read as a number. */
export function decodeQuery(schema: z.ZodObject, query: Record<string, unknown>): Record<string, unknown> {
  const decode = (field: z.ZodType | undefined, value: unknown): unknown => {
    if (typeof value !== 'string' || !field || field.safeParse(value).success) return value;
    try {
      return JSON.parse(value);
    } catch {
      return value;
    }
  };
  const fields = new Map(Object.entries<z.ZodType>(schema.shape));
  return Object.fromEntries(
    Object.entries(query).map(([key, value]) => [key, decode(fields.get(key), value)]),
  );
}
