import { aa30Zero } from './firmware/aa30-zero';
import { e5061b } from './firmware/e5061b';
import type { Board, Firmware } from './firmware/firmware';
import { minivnaPro, minivnaTiny } from './firmware/minivna';
import { nanovna } from './firmware/nanovna';
import { nanovnaV2 } from './firmware/nanovna-v2';

interface Model {
  driver: string;
  boot(board: Board): Firmware;
}

const model = <Variant>(
  driver: string,
  firmware: (board: Board, variant: Variant) => Firmware,
  variant: Variant,
): Model => ({ driver, boot: (board) => firmware(board, variant) });

/** Each reading of the temperature is a degree higher, up to 45 °C. */
function warmingTiny(board: Board): Firmware {
  let celsius = 25;
  return minivnaTiny(board, () => Math.min(celsius++, 45));
}

const EDY555 = { version: '0.8.0', boardName: 'NanoVNA', maskBits: 7, maxPoints: 101 };
const DISLORD = { version: '1.2.52', boardName: 'NanoVNA-H', maskBits: 63, maxPoints: 101 };

export const MODELS = {
  'minivna-pro': model('minivna-pro', minivnaPro, { clock: 520e6, version: 'V2.6' }),
  'minivna-pro-500': model('minivna-pro', minivnaPro, { clock: 500e6, version: 'V2.6' }),
  'minivna-pro-early': model('minivna-pro', minivnaPro, {
    clock: 520e6,
    version: 'V2.2',
    pointMultiple: 100,
  }),
  'minivna-pro-versionless': model('minivna-pro', minivnaPro, { clock: 520e6 }),
  'minivna-tiny': { driver: 'minivna-tiny', boot: warmingTiny },
  'nanovna-edy555-old': model('nanovna', nanovna, { version: '0.2.3', maskBits: 0, maxPoints: 101 }),
  'nanovna-edy555': model('nanovna', nanovna, EDY555),
  'nanovna-dislord': model('nanovna', nanovna, { ...DISLORD, decimalComma: true }),
  'nanovna-h4': model('nanovna', nanovna, { ...DISLORD, boardName: 'NanoVNA-H 4', maxPoints: 401 }),
  tinysa: model('nanovna', nanovna, { ...DISLORD, boardName: 'tinySA' }),
  'nanovna-v2': model('nanovna-v2', nanovnaV2, { identity: [2, 1, 3, 1, 3], dropEvery: 97 }),
  'nanovna-v2-bootloader': model('nanovna-v2', nanovnaV2, { identity: [2, 1, 0, 0xff, 0] }),
  litevna: model('nanovna-v2', nanovnaV2, { identity: [2, 1, 2, 2, 2] }),
  'aa30-zero': model('aa30-zero', aa30Zero, { version: 'AA-30 ZERO 150' }),
  'aa30-zero-bridged': model('aa30-zero', aa30Zero, { version: 'AA-30.ZERO 200', nanEvery: 47 }),
  e5061b: model('scpi', e5061b, { tellsSettings: true }),
  'e5061b-terse': model('scpi', e5061b, { tellsSettings: false }),
} satisfies Record<string, Model>;

export type ModelName = keyof typeof MODELS;
