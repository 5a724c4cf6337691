import { freePort, startEmbeddedServers } from '@coilbench/embedded';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeQueue } from './testing/queue-behaviour';

const folder = mkdtempSync(join(tmpdir(), 'coilbench-jobs-'));
let servers;
let relayUrl;

// The embedded server comes back by itself at once. The relay keeps it out of reach until the test is ready.
const sockets = [];
const relay = createServer({ noDelay: true }, (socket) => {
  const { hostname, port } = new URL(servers.databaseUrl);
  sockets.push(socket);
  pipeline(socket, connect({ host: hostname, port: Number(port), noDelay: true }), socket, () => undefined);
});
const restart = async () => void (await once(relay.listen(relayUrl.port, relayUrl.hostname), 'listening'));

async function kill() {
  const killed = servers.pids.postgres;
  process.kill(killed, 'SIGKILL');
  relay.close();
  for (const socket of sockets.splice(0)) socket.destroy();
  while (servers.pids.postgres === killed) await sleep(10);
}

beforeAll(async () => {
  servers = await startEmbeddedServers(folder, { natsUrl: 'unused' });
  relayUrl = new URL(servers.databaseUrl);
  relayUrl.port = await freePort();
  await restart();
});

afterAll(async () => {
  relay.close();
  await servers.stop();
  rmSync(folder, { recursive: true });
});

describe('jobs in PostgreSQL', () => {
  describeQueue({ store: () => ({ databaseUrl: relayUrl.href }), kill, restart });
});
