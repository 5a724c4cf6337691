import { once } from 'node:events';
import { statfs } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import type { DataFolder } from '../folder/data-folder';
import { writePrivateFile } from '../folder/private-file';
import { freePort, LOOPBACK } from '../processes/ports';
import type { ServerDefinition } from '../processes/server-process';
import { SERVICES_USER, StationLogins, USERS_FILE } from './station-logins';

interface NatsSetup {
  program: string;
  password: string;
  stationPort?: number;
}

// The reasons for these values stand in infra/nats/nats.conf.
const CONFIGURATION = `max_payload: 64MB
max_pending: 256MB
jetstream { store_dir: nats, sync_interval: always, max_file_store: 1024TB }
include ${USERS_FILE}
`;

const ROOM_TO_RESTART_BYTES = 32 * 2 ** 20;

export function natsMarker(folder: DataFolder): string {
  return `--name=${folder.tag}`;
}

export async function defineNats(
  folder: DataFolder,
  { program, password, stationPort }: NatsSetup,
): Promise<ServerDefinition> {
  const [host, port] = stationPort ? ['0.0.0.0', stationPort] : [LOOPBACK, await freePort()];
  const monitor = `${LOOPBACK}:${await freePort()}`;
  await new StationLogins(folder.path).writeNatsUsers();
  // The name is here as well as in the marker, because a reload reads only this file.
  const identity = `server_name: "${folder.tag}"\nlisten: "${host}:${port}"\nhttp: "${monitor}"\n`;
  await writePrivateFile(join(folder.path, 'nats.conf'), identity + CONFIGURATION);
  return {
    name: 'NATS',
    url: `nats://${SERVICES_USER}:${password}@${LOOPBACK}:${port}`,
    program,
    arguments: ['--config', 'nats.conf', natsMarker(folder)],
    options: {
      cwd: folder.path,
      // GOMEMLIMIT is a soft limit: Go collects garbage sooner instead of letting the heap double.
      env: { GOMEMLIMIT: '128MiB', ...process.env, SERVICES_PASSWORD: JSON.stringify(password) },
    },
    logFile: join(folder.path, 'logs', 'nats.log'),
    isReady: async () => (await greetingAt(port)).includes(folder.tag),
    needsRestart: () => isFrozenWithRoom(monitor, folder).catch(() => false),
  };
}

/** NATS greets a client with its name, and does so only once JetStream has recovered its streams. */
async function greetingAt(port: number): Promise<string> {
  const socket = connect(port, LOOPBACK);
  try {
    return String(await once(socket, 'data', { signal: AbortSignal.timeout(1000) }));
  } catch {
    return '';
  } finally {
    socket.destroy();
  }
}

/** After a failed write, as on a full disk, NATS stores nothing more until it is restarted. */
async function isFrozenWithRoom(monitor: string, folder: DataFolder): Promise<boolean> {
  const health = await fetch(`http://${monitor}/healthz`, { signal: AbortSignal.timeout(5000) });
  if (!(await health.text()).includes('write error')) return false;
  const { bavail, bsize } = await statfs(folder.path);
  return bavail * bsize >= ROOM_TO_RESTART_BYTES;
}
