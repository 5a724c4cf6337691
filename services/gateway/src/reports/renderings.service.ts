import { Broker, isOutage } from '@coilbench/event-log';
import { RenderReport, type ReportOrder } from '@coilbench/events';
import { messageOf, Problem } from '@coilbench/problem';
import { Database, findReportFile } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for another replica to take over the job of one that was killed. */
const PATIENCE_MS = 45_000;
const ANSWER_TIMEOUT_MS = 8000;
const RETRY_DELAY_MS = 500;

/** Has the reporting service render a report, and fetches the file. */
@Injectable()
export class Renderings {
  constructor(
    private readonly broker: Broker,
    private readonly database: Database,
  ) {}

  async fetch(order: ReportOrder, signal: AbortSignal): Promise<Buffer> {
    let id = randomUUID();
    let remedy = 'It is still waiting for its turn. Try again, or run more reporting services.';
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline && !signal.aborted;) {
      try {
        const { done } = await this.broker.request(RenderReport, { id, order }, ANSWER_TIMEOUT_MS);
        if (!done) continue;
        const file = await findReportFile(this.database, id);
        if (file) return file;
        // The database crashed after the job had finished.
        id = randomUUID();
      } catch (error) {
        if (!isOutage(error)) throw error;
        remedy = messageOf(error);
        await sleep(RETRY_DELAY_MS);
      }
    }
    throw new Problem('report-late', `The report was not ready in time. ${remedy}`, 'unavailable');
  }
}
