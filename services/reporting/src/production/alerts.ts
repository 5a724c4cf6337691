import { deriveId, EventLog, newEvent } from '@coilbench/event-log';
import { DriftDetected } from '@coilbench/events';
import { Database, listDueAlerts } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { Webhook } from './webhook';

const ACTOR = 'drift monitor';

@Injectable()
export class Alerts {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly webhook: Webhook,
  ) {}

  /** Replicas that find the same drift give it the same id, and the log keeps only the first. */
  async raiseDue(): Promise<void> {
    for (const due of await listDueAlerts(this.database)) {
      const id = deriveId(DriftDetected.type, due.designId, due.metric, due.ordinal);
      if (await this.log.latest(DriftDetected, id)) continue;
      // The call is ordered first, so that a crash cannot leave an alert without one.
      await this.webhook.order(id);
      const cause = due.drift.measurementId;
      await this.log.appendOnce({ ...newEvent(DriftDetected, { id, ...due }, ACTOR, id), cause });
    }
  }
}
