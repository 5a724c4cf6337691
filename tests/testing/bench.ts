import { routes, type ApiClient } from '@coilbench/api';
import { Emulator, type EmulatorOptions, type ModelName } from '@coilbench/emulators';
import type { InstrumentAddress } from '@coilbench/events';
import { complex, STANDARDS, type Band, type Standard } from '@coilbench/rf';
import { attachedDevice, NFC_CARRIER, PRESET_COIL } from '@coilbench/simulation';

const OMEGA = 2 * Math.PI * NFC_CARRIER;
const admittance = complex.inverse(attachedDevice({ preset: 'coil' })(NFC_CARRIER));

/** Of the `coil` preset at the carrier: what is left of its reactance without its capacitance. */
export const COIL_INDUCTANCE =
  complex.inverse(complex.subtract(admittance, complex.of(0, OMEGA * PRESET_COIL.capacitance))).im / OMEGA;

export const relativeError = (value: number, truth: number) => Math.abs(value / truth - 1);

/** The last message of a sweep's stream. */
export async function finish<Message extends { type: string }>(messages: AsyncIterable<Message>) {
  for await (const message of messages)
    if (message.type === 'done') return message as Extract<Message, { type: 'done' }>;
  throw new Error('The stream ended before the sweep did.');
}

/** One instrument of a running system, through the API. An emulator gets its standards attached by hand. */
export function benchOf(client: ApiClient, station: string, instrument: string, emulator?: Emulator) {
  const params = { station, instrument };
  const startMeasuring = (body = {}, options = {}) =>
    client.stream(routes.measure, { params, body: { project: instrument, ...body } }, options);
  const standard = (name: Standard, bands?: Band[]) => {
    emulator?.attach(name);
    return finish(client.stream(routes.measureStandard, { params, body: { standard: name, bands } }));
  };
  const save = (body = {}) => client.call(routes.saveCalibration, { params, body });
  return {
    ...{ params, standard, save, startMeasuring },
    state: () => client.call(routes.getInstrument, { params }),
    cancel: () => client.call(routes.cancelSweep, { params }),
    attach: (attached: string) => client.call(routes.attachToSimulator, { params, body: { attached } }),
    measure: async (body = {}, options = {}) => (await finish(startMeasuring(body, options))).measurement,
    verify: async (body: { standard: Standard }) =>
      (await finish(client.stream(routes.verifyCalibration, { params, body }))).verification,
    watch: (query = {}) => client.stream(routes.watchLive, { params, query }),
    /** All that this instrument has measured. */
    async stored() {
      const { items } = await client.call(routes.listMeasurements, { query: { limit: 500 } });
      return items.filter(
        ({ source }) =>
          source.kind === 'instrument' && source.instrument.startsWith(`${station}/${instrument}/`),
      );
    },
    async calibrate({ bands, ...description }: { bands?: Band[] } = {}) {
      for (const name of STANDARDS) await standard(name, bands);
      emulator?.attach('coil');
      return save(description);
    },
  };
}

export type Bench = ReturnType<typeof benchOf>;

/** Adds instruments to a station. `stop` ends their emulators. */
export function rackOf(client: ApiClient, station = 'local') {
  const emulators: Emulator[] = [];
  const add = (instrument: string, body: InstrumentAddress) =>
    client.call(routes.addInstrument, { params: { station, instrument }, body });
  return {
    async simulator(name: string, attached = 'coil') {
      await add(name, { driver: 'simulator', device: attached });
      return benchOf(client, station, name);
    },
    async emulated(
      name: string,
      model: ModelName,
      { clock, ...options }: EmulatorOptions & Pick<InstrumentAddress, 'clock'> = {},
    ) {
      const emulator = await Emulator.start(model, { noise: 1e-4, ...options });
      emulators.push(emulator);
      await add(name, { driver: emulator.driver, device: emulator.device, clock });
      return { ...benchOf(client, station, name, emulator), emulator };
    },
    stop: () => Promise.all(emulators.splice(0).map((emulator) => emulator.stop())),
  };
}

/** The built-in simulator, calibrated over a narrow band so that a sweep is quick. */
export async function calibratedSimulator(client: ApiClient) {
  const bench = benchOf(client, 'local', 'simulator');
  await bench.calibrate({ bands: [{ start: 12e6, stop: 15e6, points: 101, runs: 1 }] });
  return bench;
}
