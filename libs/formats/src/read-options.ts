import { z } from 'zod';

/** What a pair of columns can hold. Phases are in degrees; `r-x` and `z-phase` are impedances in ohms. */
export const COLUMN_PAIRS = ['re-im', 'mag-phase', 'db-phase', 'r-x', 'z-phase', 'g-b'] as const;
export type ColumnPair = (typeof COLUMN_PAIRS)[number];

export const HERTZ_PER_UNIT = { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9 } as const;
export type FrequencyUnit = keyof typeof HERTZ_PER_UNIT;

/** What a file may leave unsaid. What a file does say always holds, so one set of options suits a mixed batch. */
export const readOptionsSchema = z
  .object({
    port: z.coerce.number().int().min(1).max(2).describe('Of a two-port file: 1 for S11, 2 for S22'),
    columns: z.enum(COLUMN_PAIRS).describe('What the two unnamed columns after the frequency hold'),
    frequencyUnit: z.enum(['Hz', 'kHz', 'MHz', 'GHz']).describe('For a file that does not name it'),
    zeroRows: z
      .enum(['drop', 'keep'])
      .describe('Rows of zeros that an instrument wrote in place of a reading; default drop'),
  })
  .partial();
export type ReadOptions = z.infer<typeof readOptionsSchema>;

/** The unit that a word such as `MHZ` names. */
export function frequencyUnitNamed(word: string): FrequencyUnit | undefined {
  const units = Object.keys(HERTZ_PER_UNIT) as FrequencyUnit[];
  return units.find((unit) => unit.toLowerCase() === word.toLowerCase());
}

/** 1.014 MHz is 1014000 Hz, although the product of the two floats is not. */
export function toHertz(value: number, unit: FrequencyUnit): number {
  if (unit === 'Hz') return value;
  const hertz = value * HERTZ_PER_UNIT[unit];
  const whole = Math.round(hertz);
  return Math.abs(hertz - whole) <= 2 * Number.EPSILON * whole ? whole : hertz;
}
