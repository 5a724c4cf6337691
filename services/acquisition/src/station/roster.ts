import {
  HEARTBEAT_MS,
  instrumentAddressSchema,
  instrumentNameSchema,
  type InstrumentAddress,
  type InstrumentState,
  type PortState,
} from '@coilbench/events';
import { driverForPort, listPorts, recognise, scanPorts, simulator } from '@coilbench/instruments';
import { codeOf, messageOf, Problem } from '@coilbench/problem';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { z } from 'zod';
import { BenchInstrument } from './bench-instrument';
import { writeDurably } from './durable-file';

const MAX_INSTRUMENTS = 32;
const rememberedSchema = z.array(z.object({ name: instrumentNameSchema, address: instrumentAddressSchema }));

/** A station's instruments: the simulator, those of its setting, those added, and those found by their USB id. */
export class Roster {
  private readonly instruments = new Map<string, BenchInstrument>();
  private saving: Promise<unknown> = Promise.resolve();
  private lookedAt = -Infinity;

  private constructor(
    private readonly station: string,
    private readonly file: string,
  ) {}

  static async load(
    station: string,
    file: string,
    configured: Map<string, InstrumentAddress>,
  ): Promise<Roster> {
    const roster = new Roster(station, file);
    roster.enter('simulator', { driver: simulator.name, device: 'coil' }, 'built-in');
    for (const { name, address } of await readRemembered(file)) roster.enter(name, address, 'added');
    for (const [name, address] of configured) roster.enter(name, address, 'setting');
    await roster.lookForPlugged();
    return roster;
  }

  get all(): BenchInstrument[] {
    return [...this.instruments.values()];
  }

  named(name: string): BenchInstrument {
    const instrument = this.instruments.get(name);
    if (instrument) return instrument;
    const names = [...this.instruments.keys()].join(', ');
    const message = `The station "${this.station}" has no instrument "${name}". It has ${names}.`;
    throw new Problem('not-found', message, 'not-found');
  }

  async add(name: string, address: InstrumentAddress): Promise<BenchInstrument> {
    const present = this.instruments.get(name);
    if (present) checkChangeable(present);
    else if (this.instruments.size >= MAX_INSTRUMENTS) {
      throw new Problem(
        'too-many-instruments',
        `A station takes ${MAX_INSTRUMENTS} instruments. Remove one.`,
      );
    }
    const other = this.on(address.device);
    if (other && other !== present && other.origin !== 'found') {
      const message = `"${other.name}" is on ${address.device} already. Use that, or remove it first.`;
      throw new Problem('port-taken', message, 'conflict');
    }
    other?.checkFree();
    const instrument = this.enter(name, address, 'added');
    if (other && other !== present) this.instruments.delete(other.name);
    await this.save();
    return instrument;
  }

  async remove(name: string): Promise<void> {
    checkChangeable(this.named(name));
    this.instruments.delete(name);
    await this.save();
  }

  /** Follows what is plugged in and out, without opening any port. */
  async lookForPlugged(): Promise<void> {
    if (performance.now() - this.lookedAt < HEARTBEAT_MS) return;
    this.lookedAt = performance.now();
    const ports = await listPorts().catch(() => []);
    for (const { name, origin, device, activity, draft } of this.all.map(({ state }) => state)) {
      const gone = origin === 'found' && !ports.some(({ path }) => path === device);
      if (gone && !activity && !draft) this.instruments.delete(name);
    }
    for (const port of ports) {
      const driver = driverForPort(port)?.name;
      if (!driver || this.on(port.path) || this.instruments.has(nameFor(driver, port.path))) continue;
      this.enter(nameFor(driver, port.path), { driver, device: port.path }, 'found');
    }
  }

  /** An instrument that answers on the named port is added. */
  async scan(device?: string): Promise<PortState[]> {
    await this.lookForPlugged();
    if (device === undefined) return scanPorts();
    if (!(await listPorts()).some(({ path }) => path === device)) {
      const message = `${device} is not among the station's serial ports. Scan without a port to list them.`;
      throw new Problem('not-found', message, 'not-found');
    }
    const port = await recognise(device);
    if (port.driver && !this.on(device))
      await this.add(nameFor(port.driver, device), { driver: port.driver, device });
    return [port];
  }

  private on(device: string): BenchInstrument | undefined {
    return this.all.find(({ simulated, address }) => !simulated && address.device === device);
  }

  private enter(
    name: string,
    address: InstrumentAddress,
    origin: InstrumentState['origin'],
  ): BenchInstrument {
    const instrument = new BenchInstrument(this.station, name, address, origin);
    this.instruments.set(name, instrument);
    return instrument;
  }

  private async save(): Promise<void> {
    const added = this.all
      .filter(({ origin }) => origin === 'added')
      .map(({ name, address }) => ({ name, address }));
    const saved = this.saving.then(() => writeDurably(this.file, JSON.stringify(added, null, 2)));
    this.saving = saved.catch(() => undefined);
    await saved;
  }
}

function nameFor(driver: string, device: string): string {
  return `${driver}-${basename(device)}`.replace(/[^\w-]/g, '-').slice(0, 64);
}

function checkChangeable(instrument: BenchInstrument): void {
  const { name, origin } = instrument;
  if (origin === 'built-in' || origin === 'setting') {
    const source = origin === 'setting' ? 'comes from COILBENCH_INSTRUMENTS. Change it there' : 'is built in';
    throw new Problem('fixed-instrument', `"${name}" ${source}.`, 'conflict');
  }
  instrument.checkFree();
}

async function readRemembered(file: string): Promise<z.infer<typeof rememberedSchema>> {
  try {
    return rememberedSchema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    const reason = error instanceof z.ZodError ? 'it is not a list of instruments' : messageOf(error);
    throw new Problem('bad-instrument-list', `Cannot read ${file}: ${reason}. Correct it or delete it.`);
  }
}
