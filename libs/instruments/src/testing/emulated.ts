import { Emulator, type EmulatorOptions, type ModelName } from '@coilbench/emulators';
import { complex, pointAt, type Band, type Complex, type Sweep } from '@coilbench/rf';
import type { Connection } from '../driver';
import { measureBands } from '../instrument';

export const BAND: Band = { start: 13e6, stop: 14e6, points: 101, runs: 1 };

export async function withEmulator(
  model: ModelName,
  test: (emulator: Emulator) => Promise<void>,
  options?: EmulatorOptions,
) {
  const emulator = await Emulator.start(model, options);
  try {
    await test(emulator);
  } finally {
    await emulator.stop();
  }
}

export function sweepOn(
  { driver, device }: Emulator,
  band: Partial<Band> = {},
  extra: Partial<Connection> = {},
) {
  return measureBands({ driver, device, ...extra }, [{ ...BAND, ...band }]);
}

export function largestError(sweep: Sweep, truth: (hertz: number) => Complex) {
  return Math.max(
    ...sweep.frequency.map((hertz, i) => complex.abs(complex.subtract(pointAt(sweep, i), truth(hertz)))),
  );
}
