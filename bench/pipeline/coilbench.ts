import { ApiClient, routes } from '@coilbench/api';
import { consumerProgress, type EventLog } from '@coilbench/event-log';
import { writeCalibrationCsv, writeTouchstone } from '@coilbench/formats';
import { linearGrid, type Sweep } from '@coilbench/rf';
import { attachedDevice, errorBoxOf, simulateSweep } from '@coilbench/simulation';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Path } from './senders';

export const POINTS = 401;
const DIFFERENT_FILES = 50;

function reading(preset: 'short' | 'open' | 'load' | 'coil', random = 0): Sweep {
  return simulateSweep(attachedDevice({ preset }), linearGrid(1e6, 100e6, POINTS), {
    errorBox: errorBoxOf(1),
    noise: preset === 'coil' ? 0.0005 : 0,
    random,
  });
}

/** Touchstone files of simulated coils, posted to the API with a calibration, each as a sample of its own. */
export async function importPath(url: string, log: EventLog): Promise<Path> {
  const client = new ApiClient(url);
  const standards = { short: reading('short'), open: reading('open'), load: reading('load') };
  const calibration = await client.call(routes.importCalibration, {
    body: writeCalibrationCsv({ standards }),
  });
  const files = Array.from({ length: DIFFERENT_FILES }, (_, seed) =>
    Buffer.from(writeTouchstone(reading('coil', seed))),
  );
  const agent = new Agent({ keepAlive: true });
  let sent = 0;
  const send = (wait: boolean): Promise<void> => {
    const query = { project: 'Benchmark', fileName: `${++sent}.s1p`, calibrationId: calibration.id, wait };
    return post(client.urlOf(routes.importFile, { query }), files[sent % files.length], agent);
  };
  return {
    store: () => send(false),
    complete: () => send(true),
    async drained() {
      // Twice in a row, since the consumers are not all read at the same instant.
      for (let calm = 0; calm < 2; await sleep(calm ? 0 : 50)) {
        calm = (await consumerProgress(log)).some(({ lag }) => lag > 0) ? 0 : calm + 1;
      }
    },
  };
}

/** Not `fetch`, whose own cost would be taken from the system on a small machine. */
function post(url: string, body: Buffer, agent: Agent): Promise<void> {
  return new Promise((resolve, reject) => {
    const headers = { 'content-type': 'application/octet-stream' };
    request(url, { method: 'POST', headers, agent }, (response) => {
      const answered = (answer: string): void =>
        response.statusCode === 200 ? resolve() : reject(new Error(answer));
      text(response).then(answered, reject);
    })
      .on('error', reject)
      .end(body);
  });
}
