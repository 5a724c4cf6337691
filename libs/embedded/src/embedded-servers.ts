import { messageOf, Problem } from '@coilbench/problem';
import { loadCredentials } from './folder/credentials';
import { createDataFolder, type DataFolder } from './folder/data-folder';
import { tryLock } from './folder/lock';
import {
  findRunningSystem,
  forgetRunningSystem,
  recordRunningSystem,
  type RunningSystem,
} from './folder/running-system';
import { obtainNatsProgram } from './nats/binary';
import { defineNats, natsMarker } from './nats/server';
import { obtainPostgres } from './postgres/choice';
import { definePostgres, postgresMarker } from './postgres/server';
import { endOrphans } from './processes/orphans';
import { SupervisedServer, type Supervision } from './processes/supervised-server';

export interface EmbeddedOptions {
  /** An outside NATS server, used in place of the embedded one. */
  natsUrl?: string;
  /** An outside PostgreSQL server, used in place of the embedded one. */
  databaseUrl?: string;
  /** Opens the embedded NATS to the network on this port, for remote bench stations. */
  stationPort?: number;
  /** Hears of downloads and restarts, in words for the user. */
  notify?: (message: string) => void;
  /** Work to do while a first start waits for its new database. */
  meanwhile?: () => void;
}

/** Real NATS and PostgreSQL servers that keep their data in one folder, which they hold until stopped. */
export class EmbeddedServers {
  private nats?: SupervisedServer;
  private postgres?: SupervisedServer;
  private url?: string;
  private recording = Promise.resolve();
  private stopping?: Promise<void>;

  constructor(
    private readonly folder: DataFolder,
    private readonly unlock: () => Promise<void>,
    private readonly options: EmbeddedOptions,
  ) {}

  get natsUrl(): string {
    return this.nats?.url ?? this.options.natsUrl ?? '';
  }

  get databaseUrl(): string {
    return this.postgres?.url ?? this.options.databaseUrl ?? '';
  }

  /** The present processes; a server that is restarted gets a new one. */
  get pids(): RunningSystem['pids'] {
    return { launcher: process.pid, nats: this.nats?.pid, postgres: this.postgres?.pid };
  }

  async start(): Promise<void> {
    const { folder, options } = this;
    await forgetRunningSystem(folder);
    await endOrphans([natsMarker(folder), postgresMarker(folder)]);
    const { natsPassword, databasePassword } = await loadCredentials(folder);
    const supervision = {
      notify: (message: string) => options.notify?.(message),
      restarted: () => void this.record(),
    };
    // Both must settle before a failure is reported, so that `stop` finds the one that did start.
    const outcomes = await Promise.allSettled([
      options.natsUrl || this.startNats(natsPassword, supervision),
      options.databaseUrl || this.startPostgres(databasePassword, supervision),
    ]);
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
    await this.record();
  }

  /** Tells other commands, and a second copy, where the web app and the API answer. */
  announce(url: string): Promise<void> {
    this.url = url;
    return this.record();
  }

  stop(): Promise<void> {
    return (this.stopping ??= this.shutDown());
  }

  private async startNats(password: string, supervision: Supervision): Promise<void> {
    const program = await obtainNatsProgram(supervision.notify);
    const setup = { program, password, stationPort: this.options.stationPort };
    this.nats = await SupervisedServer.start(() => defineNats(this.folder, setup), supervision);
  }

  private async startPostgres(password: string, supervision: Supervision): Promise<void> {
    const setup = { programFolder: await obtainPostgres(), password, meanwhile: this.options.meanwhile };
    this.postgres = await SupervisedServer.start(() => definePostgres(this.folder, setup), supervision);
  }

  private async shutDown(): Promise<void> {
    await Promise.all([this.nats?.stop(), this.postgres?.stop()]);
    await this.recording;
    await forgetRunningSystem(this.folder).finally(this.unlock);
  }

  private record(): Promise<void> {
    const { natsUrl, databaseUrl, url, pids } = this;
    return (this.recording = this.recording
      .then(() => recordRunningSystem(this.folder, { natsUrl, databaseUrl, url, pids }))
      .catch((error) =>
        this.options.notify?.(`Other commands will not find this system: ${messageOf(error)}`),
      ));
  }
}

export async function startEmbeddedServers(
  dataDir: string,
  options: EmbeddedOptions = {},
): Promise<EmbeddedServers> {
  const folder = await createDataFolder(dataDir);
  const unlock = await tryLock(folder);
  if (!unlock) throw folderInUse(dataDir, await findRunningSystem(dataDir));
  const servers = new EmbeddedServers(folder, unlock, options);
  try {
    await servers.start();
  } catch (error) {
    await servers.stop();
    throw error;
  }
  return servers;
}

export function folderInUse(dataDir: string, system?: RunningSystem): Problem {
  const holder = system ? ` (process ${system.pids.launcher}${system.url ? `, at ${system.url}` : ''})` : '';
  return new Problem(
    'data-folder-in-use',
    `Coilbench is already running on the data folder ${dataDir}${holder}. Use that copy, stop it, or name another folder with --data.`,
    'conflict',
  );
}
