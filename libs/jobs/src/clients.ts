import { Queue, Worker, type IQueueBackend, type Job, type JobProgress } from 'bullmq';
import { setTimeout as sleep } from 'node:timers/promises';
import { inTime, RECONNECT_DELAY_MS } from './timing';

type AnyJob = Job<unknown, void>;

const LONGEST_WAIT_SECONDS = 5;

/** A BullMQ queue that can be closed during an outage. */
export class Producer extends Queue<unknown, void, string, unknown, void, string, IQueueBackend, object> {
  /** A graceful close says goodbye to Redis, and goes on reconnecting for ever if Redis is away. */
  override close(): Promise<void> {
    return (this.closing ??= this.backend.close(true));
  }
}

/** A BullMQ worker that rides out an outage, and can be closed during one. */
export class Consumer extends Worker<unknown, void, string, IQueueBackend, JobProgress, object> {
  private readonly underWay = new Set<Promise<unknown>>();

  /** After an error BullMQ waits up to an hour on PostgreSQL, for a notification that the outage may have lost. */
  override get maximumBlockTimeout(): number {
    return LONGEST_WAIT_SECONDS;
  }

  override processJob(job: AnyJob, token: string, fetchNext?: () => boolean): Promise<void | AnyJob> {
    const processing = super.processJob(job, token, fetchNext);
    this.underWay.add(processing);
    return processing.finally(() => this.underWay.delete(processing));
  }

  /** Lets running jobs finish for a while, then drops them for another worker to take over. */
  override async close(): Promise<void> {
    await this.pause(true);
    await inTime(Promise.all(this.underWay)).catch(() => undefined);
    await Promise.all([super.close(true), this.backend.disconnectBlocking(false).catch(() => undefined)]);
  }

  /** A failed check for stalled jobs needs no extra pause, which would outlive a close. */
  protected override checkConnectionError<T>(check: () => Promise<T>): Promise<T | undefined> {
    return super.checkConnectionError(check, 0);
  }

  /** BullMQ pauses only after a refused connection, and would spin while the database is starting up. */
  protected override async moveToActive(token: string, name?: string): Promise<AnyJob> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(RECONNECT_DELAY_MS);
      throw error;
    }
  }
}
