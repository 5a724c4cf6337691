import {
  ABSENCE_MS,
  HEARTBEAT_MS,
  type LiveMessage,
  type LiveSetup,
  type MeasurementOrder,
  type MeasurementRecord,
} from '@coilbench/events';
import { checkBands, type Instrument, type Reading } from '@coilbench/instruments';
import { Problem } from '@coilbench/problem';
import { sameBands } from '@coilbench/rf';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BenchInstrument } from './bench-instrument';
import type { Outbox } from './outbox';
import { reportOf } from './problem-report';
import { recordReading } from './record-reading';

/** 25 frames a second are as many as an eye can use. */
const SHORTEST_FRAME_MS = 40;
const KEEPABLE_FRAMES = 500;

interface KeepableFrame extends Pick<LiveSetup, 'calibrationId'> {
  measuredAt: string;
  reading: Reading;
}

interface Audience {
  setup: LiveSetup;
  /** When each watcher was last heard. */
  watchers: Map<string, number>;
}

/** Sweeps one instrument over and over while anyone watches. It never waits for a frame to be delivered. */
export class LiveStream {
  private audience?: Audience;
  private readonly frames = new Map<string, KeepableFrame>();

  constructor(
    private readonly instrument: BenchInstrument,
    private readonly publish: (message: LiveMessage) => void,
  ) {}

  async watch(watcher: string, setup: LiveSetup): Promise<void> {
    checkBands([setup.band], this.instrument.driver);
    if (!this.shows(setup)) await this.instrument.settle();
    if (!this.shows(setup)) {
      const audience = { setup, watchers: new Map<string, number>() };
      void this.instrument.occupy('live', (signal) => this.run(audience, signal));
      this.audience = audience;
    }
    this.audience?.watchers.set(watcher, performance.now());
  }

  keepWatching(watcher: string): boolean {
    if (!this.audience?.watchers.has(watcher)) return false;
    this.audience.watchers.set(watcher, performance.now());
    return true;
  }

  unwatch(watcher: string): void {
    if (!this.audience?.watchers.delete(watcher) || this.audience.watchers.size > 0) return;
    this.audience = undefined;
    void this.instrument.cancel();
  }

  /** The measurement takes the frame's own time and calibration. */
  keep(id: string, { measurement, run }: MeasurementOrder, outbox: Outbox): Promise<MeasurementRecord> {
    const frame = this.frames.get(id);
    if (!frame) {
      const message = `Only the latest ${KEEPABLE_FRAMES} frames can be kept. Keep a newer one.`;
      throw new Problem('frame-gone', message, 'not-found');
    }
    const { measuredAt, calibrationId, reading } = frame;
    const order = { measurement: { ...measurement, measuredAt }, run: { ...run, calibrationId } };
    return recordReading(outbox, this.instrument, order, reading);
  }

  private shows({ band, calibrationId }: LiveSetup): boolean {
    const setup = this.audience?.setup;
    return setup?.calibrationId === calibrationId && sameBands([setup.band], [band]);
  }

  private async run(audience: Audience, signal: AbortSignal): Promise<void> {
    const rollCall = setInterval(() => {
      for (const [watcher, heard] of audience.watchers) {
        if (performance.now() - heard > ABSENCE_MS) this.unwatch(watcher);
      }
    }, HEARTBEAT_MS);
    const ownCalibration = audience.setup.calibrationId === null;
    try {
      // Only a fault or a cancellation ends this, both by throwing.
      for (;;) {
        await this.instrument.connected({ signal, ownCalibration }, (connected) =>
          this.sweepOn(connected, audience),
        );
      }
    } catch (error) {
      this.publish({ watchers: [...audience.watchers.keys()], problem: reportOf(error) });
    } finally {
      clearInterval(rollCall);
      this.audience = undefined;
    }
  }

  /** Returns when something else is attached to a simulator, which then needs a new connection. */
  private async sweepOn(connected: Instrument, { setup, watchers }: Audience): Promise<void> {
    const { address } = this.instrument;
    let due = performance.now();
    while (this.instrument.address === address) {
      const reading = await connected.measure([setup.band]);
      const [id, measuredAt] = [randomUUID(), new Date().toISOString()];
      this.frames.set(id, { measuredAt, reading, calibrationId: setup.calibrationId });
      if (this.frames.size > KEEPABLE_FRAMES) this.frames.delete(this.frames.keys().next().value as string);
      this.publish({ watchers: [...watchers.keys()], frame: { id, measuredAt, sweep: reading.sweep } });
      // Counted from the last due time, so that late timers do not add up.
      due = Math.max(due + SHORTEST_FRAME_MS, performance.now());
      await sleep(Math.max(due - performance.now(), 0));
    }
  }
}
