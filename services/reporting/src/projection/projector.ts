import { Broker, isOutage } from '@coilbench/event-log';
import { PROJECTED_SUBJECT, type Logged } from '@coilbench/events';
import { Database } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { applyProjections } from './projections';

interface Waiting {
  event: Logged;
  resolve: () => void;
  reject: (error: unknown) => void;
}

/** Commits the events that arrive during one transaction together in the next, so that they share a disk sync. */
@Injectable()
export class Projector {
  private waiting: Waiting[] = [];
  private writing = false;

  constructor(
    private readonly database: Database,
    private readonly broker: Broker,
  ) {}

  /** Resolves when the event is committed. */
  project(event: Logged): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ event, resolve, reject });
      if (!this.writing) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.writing = true;
    while (this.waiting.length > 0) {
      await nextTurn();
      await this.commit(this.waiting.splice(0));
    }
    this.writing = false;
  }

  private async commit(batch: Waiting[]): Promise<void> {
    const events = batch.map(({ event }) => event);
    try {
      const changes = await this.database
        .transaction()
        .execute((transaction) => applyProjections(transaction, events));
      this.broker.publish(PROJECTED_SUBJECT, changes);
      for (const { resolve } of batch) resolve();
    } catch (error) {
      if (batch.length === 1 || isOutage(error)) return batch.forEach(({ reject }) => reject(error));
      // One bad event must not take the others with it.
      for (const single of batch) await this.commit([single]);
    }
  }
}
