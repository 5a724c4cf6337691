import type { Stock } from '@coilbench/antenna';
import { decodeText } from '@coilbench/formats';
import { Problem } from '@coilbench/problem';
import { parseQuantity } from '@coilbench/units';
import { readUserFile } from './user-files';

const UNITS: Record<keyof Stock, string> = { capacitors: 'F', inductors: 'H', resistors: 'Ω' };
const EXAMPLE = 'Write YAML or JSON like "capacitors: [22p, 47p, 100p]" and "resistors: E24".';

/** For each kind of part, a series or a list of quantities. The settings schema checks the result. */
export async function readStockFile(path: string): Promise<Record<string, unknown>> {
  const text = decodeText(await readUserFile(path));
  const { parseDocument } = await import('yaml');
  const document = parseDocument(text, { schema: 'failsafe' });
  const content: unknown = document.errors.length === 0 ? document.toJS() : undefined;
  if (typeof content !== 'object' || content === null || Array.isArray(content)) {
    throw new Problem('bad-stock', `The file is not a stock list. ${EXAMPLE}`);
  }
  return Object.fromEntries(
    Object.entries(content).map(([kind, values]: [string, unknown]) => {
      if (!Object.hasOwn(UNITS, kind))
        throw new Problem('bad-stock', `"${kind}" is not a kind of part. ${EXAMPLE}`);
      if (typeof values === 'string' && /^e\d+$/i.test(values)) return [kind, values.toUpperCase()];
      return [kind, [values].flat().map((value) => parseQuantity(String(value), UNITS[kind as keyof Stock]))];
    }),
  );
}
