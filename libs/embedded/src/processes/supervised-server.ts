import { messageOf } from '@coilbench/problem';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ServerDefinition, ServerProcess } from './server-process';

export interface Supervision {
  notify: (message: string) => void;
  restarted: () => void;
}

const START_ATTEMPTS = 4;
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 3000;
const CHECK_MS = 2000;

/** A server that is started again, on the same port, whenever it dies. */
export class SupervisedServer {
  private readonly stopping = new AbortController();
  private readonly supervising: Promise<void>;

  private constructor(
    private readonly server: ServerDefinition,
    private current: ServerProcess,
    private readonly supervision: Supervision,
  ) {
    this.supervising = this.supervise();
    if (server.needsRestart) void this.stopWhenStuck(this.stopping.signal);
  }

  /** Tries a few times: a port may be taken at the last moment, or a killed server's workers still be ending. */
  static async start(
    define: () => Promise<ServerDefinition>,
    supervision: Supervision,
  ): Promise<SupervisedServer> {
    for (let attempt = 1; ; attempt++) {
      const server = await define();
      const started = await ServerProcess.spawn(server);
      try {
        await started.ready();
        return new SupervisedServer(server, started, supervision);
      } catch (error) {
        if (attempt === START_ATTEMPTS) throw error;
        await sleep(500 * attempt);
      }
    }
  }

  get url(): string {
    return this.server.url;
  }

  get pid(): number | undefined {
    return this.current.pid;
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.current.stop();
    await this.supervising;
  }

  private async supervise(): Promise<void> {
    const { signal } = this.stopping;
    await this.current.exited;
    while (!signal.aborted) {
      this.supervision.notify(`${this.server.name} stopped unexpectedly and is being restarted.`);
      await this.restart(signal);
      await (signal.aborted ? this.current.stop() : this.current.exited);
    }
  }

  private async stopWhenStuck(signal: AbortSignal): Promise<void> {
    while (await sleep(CHECK_MS, true, { signal }).catch(() => false)) {
      const { current } = this;
      if (await this.server.needsRestart?.()) await current.stop();
    }
  }

  private async restart(signal: AbortSignal): Promise<void> {
    for (let pause = FIRST_PAUSE_MS; !signal.aborted; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        await sleep(pause, undefined, { signal });
        this.current = await ServerProcess.spawn(this.server);
        await this.current.ready();
        return this.supervision.restarted();
      } catch (error) {
        if (!signal.aborted) this.supervision.notify(messageOf(error));
      }
    }
  }
}
