import { messageOf, Problem } from '@coilbench/problem';
import { setTimeout as sleep } from 'node:timers/promises';
import { inTime, RECONNECT_DELAY_MS } from './timing';

/** What BullMQ's queues and workers have in common. */
interface Client {
  on(event: 'error', listener: (error: Error) => void): unknown;
  waitUntilReady(): Promise<void>;
  /** Must not rely on an answer from the store. */
  close(): Promise<void>;
}

/** Keeps trying to open a client in the background, as BullMQ never recovers from a failed first attempt. */
export class Connection<C extends Client> {
  /** The client once it has connected, or nothing if the connection was closed first. */
  readonly ready: Promise<C | undefined>;
  private latest?: C;
  private closed = false;

  constructor(
    private readonly create: () => C,
    private readonly onError: (error: Error) => void,
  ) {
    this.ready = this.connect();
  }

  /** Runs a short operation, and gives up on it rather than wait for the end of an outage. */
  async use<T>(operation: (client: C) => Promise<T>): Promise<T> {
    try {
      const client = await inTime(this.ready);
      if (!client || this.closed) throw new Error('closed');
      return await inTime(operation(client));
    } catch (error) {
      throw new Problem(
        'jobs-unavailable',
        `The job queue cannot be used (${messageOf(error)}). Check that its Redis or PostgreSQL is running and has room, then try again.`,
        'unavailable',
      );
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.latest?.close().catch(this.onError);
  }

  private async connect(): Promise<C | undefined> {
    while (!this.closed) {
      const client = (this.latest = this.create());
      client.on('error', this.onError);
      try {
        await client.waitUntilReady();
        return this.closed ? undefined : client;
      } catch (error) {
        if (!this.closed) this.onError(error as Error);
        await client.close().catch(this.onError);
        await sleep(RECONNECT_DELAY_MS);
      }
    }
    return undefined;
  }
}
