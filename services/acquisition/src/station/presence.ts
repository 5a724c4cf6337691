import type { Broker, Unsubscribe } from '@coilbench/event-log';
import { ABSENCE_MS, stationSubject, type Announcement } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { randomUUID } from 'node:crypto';

/** Announces a station, and notices a second one under the same id, whose calibrations would be taken for its own. */
export class Presence {
  readonly stop: Unsubscribe;
  private readonly process = randomUUID();
  private readonly subject: string;
  private twinHeardAt = -Infinity;

  constructor(
    private readonly station: string,
    private readonly broker: Broker,
  ) {
    this.subject = stationSubject(station, 'announce');
    this.stop = broker.subscribe<Announcement | null>(this.subject, (announcement) => {
      if (!announcement || announcement.process === this.process) return;
      this.twinHeardAt = performance.now();
    });
  }

  announce(): void {
    const announcement: Announcement = { process: this.process };
    if (this.broker.connected) this.broker.publish(this.subject, announcement);
  }

  checkAlone(): void {
    if (performance.now() - this.twinHeardAt > ABSENCE_MS) return;
    const message = `Two stations run as "${this.station}". Give each its own COILBENCH_STATION_ID.`;
    throw new Problem('duplicate-station', message, 'conflict');
  }
}
