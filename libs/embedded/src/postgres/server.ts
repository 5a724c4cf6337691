import { existsSync } from 'node:fs';
import { chmod, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DataFolder } from '../folder/data-folder';
import { freePort, LOOPBACK } from '../processes/ports';
import type { ServerDefinition } from '../processes/server-process';
import { handOver, pathFromInside, spawnOptionsIn } from './account';
import { programIn, runProgram } from './programs';

interface PostgresSetup {
  programFolder: string;
  password: string;
  meanwhile?: () => void;
}

const USER = 'coilbench';
const DATABASE = 'coilbench';
const UNFINISHED_PREFIX = 'postgres-unfinished-';

const SETTINGS = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  timezone: 'UTC',
  // The operating system's cache holds the rest.
  shared_buffers: '16MB',
  maintenance_work_mem: '32MB',
  max_wal_size: '256MB',
  // These spare three I/O workers and the replication launcher.
  io_method: 'sync',
  max_logical_replication_workers: 0,
  jit: 'off',
  log_checkpoints: 'off',
};

export function postgresMarker(folder: DataFolder): string {
  return `cluster_name=${folder.tag}`;
}

export async function definePostgres(folder: DataFolder, setup: PostgresSetup): Promise<ServerDefinition> {
  const { programFolder, password } = setup;
  const cluster = join(folder.path, 'postgres');
  const pidFile = join(cluster, 'postmaster.pid');
  if (!existsSync(cluster)) await createCluster(folder, setup, cluster);
  // A copied data folder may have lost the owner and the mode that PostgreSQL insists on.
  await handOver(cluster);
  await chmod(cluster, 0o700);
  const port = await freePort();
  const settings = Object.entries({ ...SETTINGS, port }).map(([name, value]) => `--${name}=${value}`);
  return {
    name: 'PostgreSQL',
    url: `postgres://${USER}:${password}@${LOOPBACK}:${port}/${DATABASE}`,
    program: programIn(programFolder, 'postgres'),
    arguments: ['-D', pathFromInside(cluster), '-c', postgresMarker(folder), ...settings],
    options: spawnOptionsIn(cluster),
    logFile: join(folder.path, 'logs', 'postgres.log'),
    // No server runs on this folder now, but PostgreSQL would take a reused pid for one.
    beforeStart: () => rm(pidFile, { force: true }),
    async isReady(pid) {
      const lines = (await readFile(pidFile, 'utf8').catch(() => '')).split('\n');
      return Number(lines[0]) === pid && lines[7]?.trim() === 'ready';
    },
    // Windows has no signals; pg_ctl stands in for them.
    ...(process.platform === 'win32' && {
      requestStop: (pid) =>
        runProgram(programIn(programFolder, 'pg_ctl'), ['kill', 'INT', String(pid)], cluster),
    }),
  };
}

/** The cluster gets its name only when it is complete, so an interrupted first start is simply repeated. */
async function createCluster(
  folder: DataFolder,
  { programFolder, password, meanwhile }: PostgresSetup,
  cluster: string,
): Promise<void> {
  for (const name of (await readdir(folder.path)).filter((name) => name.startsWith(UNFINISHED_PREFIX))) {
    await rm(join(folder.path, name), { recursive: true, force: true, maxRetries: 5 });
  }
  const unfinished = await mkdtemp(join(folder.path, UNFINISHED_PREFIX));
  await handOver(unfinished);
  const target = ['-D', pathFromInside(unfinished), '-c', postgresMarker(folder)];
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  const initialising = runProgram(
    programIn(programFolder, 'initdb'),
    [...target, ...locale, `--username=${USER}`, '--auth=reject'],
    unfinished,
  );
  meanwhile?.();
  await initialising;
  await writeFile(join(unfinished, 'pg_hba.conf'), `host all all ${LOOPBACK}/32 scram-sha-256\n`, {
    flush: true,
  });
  await runProgram(
    programIn(programFolder, 'postgres'),
    ['--single', ...target, '--exit_on_error=on', 'template1'],
    unfinished,
    // Renaming the empty database that initdb leaves is quicker than making another.
    `ALTER ROLE ${USER} PASSWORD '${password}'\nALTER DATABASE postgres RENAME TO ${DATABASE}\n`,
  );
  await rename(unfinished, cluster);
}
