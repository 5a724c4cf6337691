import { codeOf, messageOf, Problem } from '@coilbench/problem';
import type { Driver, Identity } from '../driver';
import { DRIVERS } from '../drivers';
import { simulator } from '../drivers/simulator';
import { Instrument } from '../instrument';
import { listPorts, type Port } from './list-ports';

const ANOTHER_PROTOCOL = [
  'instrument-silent',
  'instrument-short-reply',
  'instrument-garbled',
  'wrong-instrument',
];

export interface ScannedPort extends Port {
  driver?: string;
  model?: string;
  firmware?: string;
  /** Why a port that looks like an instrument did not answer as one. */
  error?: string;
}

/** The driver that a port's USB id points to. */
export function driverForPort({ usbId }: Port): Driver | undefined {
  return DRIVERS.find((driver) => usbId !== undefined && driver.usbId === usbId);
}

/** Lists the ports, and greets only those with an instrument's USB id: stray bytes can upset other devices. */
export async function scanPorts(): Promise<ScannedPort[]> {
  return Promise.all(
    (await listPorts()).map(async (port) => {
      const driver = driverForPort(port);
      if (!driver) return port;
      try {
        return { ...port, ...(await recogniseAs(driver, port.path)) };
      } catch (error) {
        return { ...port, error: messageOf(error) };
      }
    }),
  );
}

/** Tries each protocol on a port that the user has named. */
export async function recognise(path: string): Promise<ScannedPort> {
  for (const driver of DRIVERS.filter((candidate) => candidate !== simulator)) {
    try {
      const found = await recogniseAs(driver, path);
      // A miniVNA may keep its version to itself, but silence is no evidence of one.
      if (found.firmware !== undefined) return { path, ...found };
    } catch (error) {
      if (!ANOTHER_PROTOCOL.includes(codeOf(error) ?? '')) throw error;
    }
  }
  throw new Problem(
    'not-recognised',
    `No known instrument answers on ${path}. Check that it is switched on, and that this is its port.`,
    'not-found',
  );
}

async function recogniseAs({ name }: Driver, device: string): Promise<Omit<ScannedPort, 'path'>> {
  const { model, firmware }: Identity = await Instrument.use(
    { driver: name, device },
    ({ identity }) => identity,
  );
  return { driver: name, model, firmware };
}
