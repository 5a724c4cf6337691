import type { Broker, EventLog, Unsubscribe } from '@coilbench/event-log';
import {
  HEARTBEAT_MS,
  stationCommand,
  stationSubject,
  type InstrumentState,
  type StationCommand,
  type StationReply,
  type StationRequest,
  type StationState,
} from '@coilbench/events';
import type { Logger } from '@coilbench/runtime';
import { join } from 'node:path';
import type { BenchInstrument } from './bench-instrument';
import { parseInstrumentsSetting } from './instruments-setting';
import { LiveStream } from './live-stream';
import { Outbox } from './outbox';
import { Presence } from './presence';
import { Roster } from './roster';
import { Tasks } from './tasks';

export interface StationSetup {
  id: string;
  data: string;
  instruments?: string;
  broker: Broker;
  log: EventLog;
  logger: Logger;
}

/** Offers the instruments of one PC over NATS. */
export class Station {
  private readonly tasks: Tasks;
  private readonly presence: Presence;
  private readonly streams = new WeakMap<BenchInstrument, LiveStream>();
  private readonly subscriptions: Unsubscribe[] = [];
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS);

  private constructor(
    private readonly id: string,
    private readonly broker: Broker,
    private readonly roster: Roster,
    private readonly outbox: Outbox,
  ) {
    this.tasks = new Tasks(outbox);
    this.presence = new Presence(id, broker);
  }

  static async start({ id, data, instruments, broker, log, logger }: StationSetup): Promise<Station> {
    const folder = join(data, 'stations', id);
    const roster = await Roster.load(
      id,
      join(folder, 'instruments.json'),
      parseInstrumentsSetting(instruments),
    );
    const station = new Station(id, broker, roster, new Outbox(join(folder, 'outbox'), log, logger));
    station.answerAboutInstruments();
    station.answerAboutSweeps();
    station.answerAboutTuning();
    station.beat();
    return station;
  }

  /** Leaves every instrument as it was found. What cannot be delivered now stays in the outbox. */
  async stop(): Promise<void> {
    clearInterval(this.heartbeat);
    this.presence.stop();
    for (const unsubscribe of this.subscriptions) unsubscribe();
    await Promise.all(this.roster.all.map((instrument) => instrument.cancel()));
    await this.outbox.deliver();
  }

  private beat(): void {
    this.presence.announce();
    void this.outbox.deliver();
  }

  private answerAboutInstruments(): void {
    const { roster } = this;
    this.answer('describe', () => this.describe());
    this.answer('scan', ({ device }) => roster.scan(device));
    this.answer('add', async ({ instrument, address }) => (await roster.add(instrument, address)).state);
    this.answer('remove', ({ instrument }) => roster.remove(instrument).then(() => this.describe()));
    this.answer('attach', ({ instrument, attached }) => this.change(instrument, (it) => it.attach(attached)));
  }

  private answerAboutSweeps(): void {
    const { roster, tasks } = this;
    this.answer('start', async ({ instrument, id, task }) => {
      this.presence.checkAlone();
      await tasks.start(roster.named(instrument), id, task);
      return null;
    });
    this.answer('follow', ({ id }) => tasks.follow(id));
    this.answer('cancel', ({ instrument }) => this.change(instrument, (it) => it.cancel()));
    this.answer('draft', ({ instrument }) => roster.named(instrument).draft.content);
    this.answer('discard-draft', ({ instrument }) => this.change(instrument, (it) => it.draft.discard()));
  }

  private answerAboutTuning(): void {
    this.answer('watch', async ({ instrument, watcher, setup }) => {
      this.presence.checkAlone();
      await this.streamOf(instrument).watch(watcher, setup);
      return null;
    });
    this.answer('keep-watching', ({ instrument, watcher }) =>
      this.streamOf(instrument).keepWatching(watcher),
    );
    this.answer('unwatch', ({ instrument, watcher }) => {
      this.streamOf(instrument).unwatch(watcher);
      return null;
    });
    this.answer('keep-frame', ({ instrument, frame, order }) =>
      this.streamOf(instrument).keep(frame, order, this.outbox),
    );
  }

  private answer<Name extends StationCommand>(
    name: Name,
    handle: (request: StationRequest<Name>) => StationReply<Name> | Promise<StationReply<Name>>,
  ): void {
    this.subscriptions.push(this.broker.answer(stationCommand(this.id, name), handle));
  }

  private async describe(): Promise<StationState> {
    await this.roster.lookForPlugged();
    const undelivered = (await this.outbox.waiting()).length;
    return { id: this.id, instruments: this.roster.all.map(({ state }) => state), undelivered };
  }

  private async change(
    name: string,
    action: (instrument: BenchInstrument) => unknown,
  ): Promise<InstrumentState> {
    const instrument = this.roster.named(name);
    await action(instrument);
    return instrument.state;
  }

  private streamOf(name: string): LiveStream {
    const instrument = this.roster.named(name);
    const subject = stationSubject(this.id, 'frames', name);
    const stream =
      this.streams.get(instrument) ??
      new LiveStream(instrument, (message) => {
        // Frames are of no use later, so they do not queue up for a broker that is away.
        if (this.broker.connected) this.broker.publish(subject, message);
      });
    this.streams.set(instrument, stream);
    return stream;
  }
}
