import { Broker } from '@coilbench/event-log';
import { PROJECTED_SUBJECT, type Change } from '@coilbench/events';
import { messageOf } from '@coilbench/problem';
import { Database, refreshRollups } from '@coilbench/read-model';
import { LOGGER, type Logger } from '@coilbench/runtime';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Alerts } from './alerts';
import { CatchUp } from './catch-up';

const SHORTEST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 10_000;
/** Pausing this many times as long as a round took leaves the database to the pipeline when it is busy. */
const PAUSE_FACTOR = 20;
/** Alerts also fall due without new results: after an acknowledgement, or a crash between the two steps. */
const ALERT_CHECK_MS = 5000;

/** Keeps the roll-ups fresh and raises alerts. Any number of replicas may run it. */
@Injectable()
export class Monitor implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private running?: Promise<void>;
  private nextAlertCheck = 0;

  constructor(
    private readonly database: Database,
    private readonly broker: Broker,
    private readonly catchUp: CatchUp,
    private readonly alerts: Alerts,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onApplicationBootstrap(): void {
    this.running = this.run(this.stopping.signal);
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const started = performance.now();
      let pause = ALERT_CHECK_MS / 2;
      try {
        await this.round();
        pause = Math.min(
          Math.max(PAUSE_FACTOR * (performance.now() - started), SHORTEST_PAUSE_MS),
          LONGEST_PAUSE_MS,
        );
      } catch (error) {
        this.logger.warn({ reason: messageOf(error) }, 'statistics not refreshed; trying again');
      }
      await sleep(pause, undefined, { signal }).catch(() => {});
    }
  }

  private async round(): Promise<void> {
    // Asked first, so that the summaries below hold everything that the answer vouches for.
    const caughtUp = await this.catchUp.isDone();
    const projectIds = await refreshRollups(this.database);
    if (projectIds.length > 0) {
      const changes = projectIds.map((id): Change => ({ type: 'statistics-updated', id, projectId: id }));
      this.broker.publish(PROJECTED_SUBJECT, changes);
    }
    if (!caughtUp || (projectIds.length === 0 && performance.now() < this.nextAlertCheck)) return;
    await this.alerts.raiseDue();
    this.nextAlertCheck = performance.now() + ALERT_CHECK_MS;
  }
}
