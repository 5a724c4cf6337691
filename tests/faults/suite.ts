import { ApiClient } from '@coilbench/api';
import { findRunningSystem, freePort } from '@coilbench/embedded';
import { seededRandom } from '@coilbench/numerics';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSeparateServices } from '../testing/separate-services';
import { eventually, removeFolder, scratchFolder, startSystem } from '../testing/system';
import { audit } from './audit';
import { Load } from './load';

const TIMEOUT_PER_ROUND_MS = 600_000;
const LONGEST_CALM_MS = 600;

/** Each round is twelve kills: eight with the services apart, and four of the embedded system. */
export function describeFaults(rounds: number) {
  test(
    'nothing is lost or doubled when each service, NATS, PostgreSQL and Redis is killed in turn',
    async () => {
      const system = await startSeparateServices();
      const faults = [
        ...system.services.map((service) => () => service.end('SIGKILL').then(() => service.start())),
        ...['nats', 'postgres'].map((server) => () => killServer(async () => system.servers.pids[server])),
        () => system.redis.kill().then(() => system.redis.start()),
      ];
      try {
        await audit(system, await underLoad(system.client, faults, rounds));
        for (const { running } of system.services) expect(running.child.exitCode).toBeNull();
      } finally {
        await system.stop();
      }
    },
    rounds * TIMEOUT_PER_ROUND_MS,
  );

  test(
    'nor when the embedded system is killed, in parts or all at once',
    async () => {
      const data = scratchFolder();
      const start = { data, args: ['--port', String(await freePort())], env: { COILBENCH_DATA: data } };
      let system = await startSystem(start);
      const pids = async () => (await findRunningSystem(data))!.pids;
      const restartAfter = (victims) => async () => {
        killAll(victims(await pids()));
        await system.exited;
        system = await startSystem(start);
      };
      const faults = [
        ...['nats', 'postgres'].map((server) => () => killServer(async () => (await pids())[server])),
        restartAfter(({ launcher }) => [launcher]),
        restartAfter(({ launcher, nats, postgres }) => [launcher, nats, postgres, ...childrenOf(postgres)]),
      ];
      try {
        const load = await underLoad(new ApiClient(system.url), faults, rounds);
        await audit({ ...system, run: (command) => system.run(command, '--data', data) }, load);
      } finally {
        await system.stop();
        removeFolder(data);
      }
    },
    rounds * TIMEOUT_PER_ROUND_MS,
  );
}

async function underLoad(client, faults, rounds: number) {
  const random = seededRandom(rounds);
  const load = new Load(client);
  await load.start();
  try {
    for (const fault of Array(rounds).fill(faults).flat()) {
      await load.progress();
      await sleep(random.uniform(0, LONGEST_CALM_MS));
      await fault();
    }
    await load.progress();
  } finally {
    await load.stop();
  }
  const { acknowledged, reports } = load;
  process.stderr.write(`${rounds * faults.length} kills, ${acknowledged.size} sweeps, ${reports} reports\n`);
  return load;
}

/** Its supervisor starts it again, as Compose's restart policy would. */
async function killServer(currentPid: () => Promise<number>) {
  const pid = await currentPid();
  process.kill(pid, 'SIGKILL');
  await eventually(async () => expect(await currentPid()).not.toBe(pid));
}

function childrenOf(pid: number) {
  return String(execFileSync('pgrep', ['-P', String(pid)]))
    .trim()
    .split('\n')
    .map(Number);
}

function killAll(pids: number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch (error) {
      // A worker of PostgreSQL may have ended by itself.
      if (error.code !== 'ESRCH') throw error;
    }
  }
}
