import { JobQueue, type JobType } from '@coilbench/jobs';
import { messageOf, Problem } from '@coilbench/problem';
import { Database, findAlert } from '@coilbench/read-model';
import { LOGGER, requiredSetting, SETTINGS, type Logger, type Settings } from '@coilbench/runtime';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';

/** The pauses double from half a second, so the last attempt comes after about nine hours. */
const CALL: JobType<{ alertId: string }> = {
  name: 'webhook',
  data: z.object({ alertId: z.uuid() }),
  attempts: 17,
};
const TIMEOUT_MS = 10_000;
const PROJECTION_WAIT_MS = 250;

/** Tells the configured address of each new alert, at least once. Without an address it does nothing. */
@Injectable()
export class Webhook implements OnApplicationBootstrap, OnModuleDestroy {
  private queue?: JobQueue<{ alertId: string }>;
  private readonly stopping = new AbortController();

  constructor(
    private readonly database: Database,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onApplicationBootstrap(): void {
    const { webhookUrl } = this.settings;
    if (!webhookUrl) return;
    this.queue = new JobQueue(
      CALL,
      { ...this.settings, databaseUrl: requiredSetting(this.settings, 'databaseUrl') },
      (error) => this.logger.warn(error.message),
    );
    this.queue.work(({ alertId }) => this.call(webhookUrl, alertId));
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.queue?.close();
  }

  async order(alertId: string): Promise<void> {
    await this.queue?.add(alertId, { alertId });
  }

  private async call(url: string, alertId: string): Promise<void> {
    // The job is ordered just before its alert is stored.
    await sleep(PROJECTION_WAIT_MS);
    const alert = await findAlert(this.database, alertId);
    if (!alert) throw new Problem('not-caught-up', 'The alert is not stored yet.', 'unavailable');
    const text = `${alert.project}, ${alert.design}${alert.simulated ? ' (simulated)' : ''}: ${alert.message}`;
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'idempotency-key': alertId },
      body: JSON.stringify({ type: 'drift-detected', text: withoutMarkup(text), alert }),
      // Only the configured address is ever called.
      redirect: 'manual',
      signal: AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), this.stopping.signal]),
    }).catch((error: Error) => {
      throw new Error(
        `the webhook does not answer (${messageOf(error.cause ?? error)}). Check COILBENCH_WEBHOOK_URL.`,
      );
    });
    await response.body?.cancel();
    if (!response.ok)
      throw new Error(`the webhook answered ${response.status}. Check COILBENCH_WEBHOOK_URL.`);
  }
}

/** Chat services read `<…>` in `text` as links and mentions. */
function withoutMarkup(text: string): string {
  return text.replaceAll('<', '‹').replaceAll('>', '›');
}
