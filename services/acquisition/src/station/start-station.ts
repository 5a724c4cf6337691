import { defaultDataDir } from '@coilbench/embedded';
import { Broker, EventLog } from '@coilbench/event-log';
import { DEFAULT_STATION, stationIdSchema, stationSubject } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import {
  createLogger,
  Readiness,
  requiredSetting,
  startProbeServer,
  type RunningService,
  type Settings,
} from '@coilbench/runtime';
import { resolve } from 'node:path';
import { Station, type StationSetup } from './station';

export function stationSettings(settings: Settings): Pick<StationSetup, 'id' | 'data' | 'instruments'> {
  const { stationId: id = DEFAULT_STATION, data = defaultDataDir(), instruments } = settings;
  // Imports are logged under the name "import".
  if (!stationIdSchema.safeParse(id).success || id === 'import') {
    throw new Problem(
      'bad-setting',
      `A station cannot be called "${id}". Use letters, digits, - and _, as in bench-2.`,
    );
  }
  return { id, data: resolve(data), instruments };
}

/** A station alone, as on a bench PC. It touches nothing in NATS but its own subjects. */
export async function startStation(settings: Settings): Promise<RunningService> {
  const own = stationSettings(settings);
  const logger = createLogger('station', settings);
  const broker = await Broker.connect({
    url: requiredSetting(settings, 'natsUrl'),
    name: `station ${own.id}`,
    inboxPrefix: stationSubject(own.id, 'inbox'),
    onWaiting: (reason) => logger.warn({ reason }, 'waiting to start'),
  });
  let station: Station | undefined;
  try {
    const log = new EventLog(broker);
    station = await Station.start({ ...own, broker, log, logger });
    const readiness = new Readiness();
    readiness.require('nats', () => broker.connected);
    const probes =
      settings.healthPort === undefined
        ? undefined
        : await startProbeServer({ settings, logger, broker, log, readiness });
    return {
      async stop() {
        probes?.close();
        await station?.stop();
        await broker.close();
      },
    };
  } catch (error) {
    await station?.stop();
    await broker.close();
    throw error;
  }
}
