import { ParkingChanged, type Logged } from '@coilbench/events';
import { messageOf, Problem } from '@coilbench/problem';
import { type ConsumerMessages, type JsMsg } from 'nats';
import { setTimeout as sleep } from 'node:timers/promises';
import { ACK_WAIT_MS, ensureConsumer } from './consumer-progress';
import { readLogged, type EventLog } from './event-log';
import { deriveId } from './ids';
import { isOutage } from './outage';
import { sendingTurn } from './sending-turn';
import { STREAM } from './stream';

export interface ConsumerOptions {
  /** Replicas that use the same name share the messages. */
  name: string;
  subject: string;
  concurrency: number;
  handle: (event: Logged) => Promise<void>;
  onTrouble: (trouble: 'outage' | 'parked', error: unknown, sequence: number, event?: Logged) => void;
}

const MAX_RETRY_DELAY_MS = 2000;
/** Outages are waited out in place, so only a message that keeps crashing its process is delivered this often. */
const MAX_DELIVERIES = 25;

/** Hands each event to its handler at least once, and acknowledges it only afterwards. */
export class DurableConsumer {
  private readonly inHand = new Map<JsMsg, Promise<void>>();
  private readonly stopping = new AbortController();
  private messages?: ConsumerMessages;
  private heartbeat?: NodeJS.Timeout;

  constructor(
    private readonly log: EventLog,
    private readonly options: ConsumerOptions,
  ) {}

  async start(): Promise<void> {
    const { name, subject, concurrency } = this.options;
    await ensureConsumer(this.log, { name, subject, handled: 0 });
    const consumer = await this.log.client.consumers.get(STREAM, name);
    this.messages = await consumer.consume({
      max_messages: concurrency,
      expires: 10_000,
      idle_heartbeat: 2000,
    });
    this.heartbeat = setInterval(
      () => this.inHand.forEach((_, message) => message.working()),
      ACK_WAIT_MS / 3,
    );
    void this.dispatch(this.messages);
  }

  /** Finishes what is in hand; the rest goes to another replica or waits for the next start. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.messages?.stop();
    await Promise.all(this.inHand.values());
    clearInterval(this.heartbeat);
  }

  /** Handles a parked message again, and releases it if that works. */
  async retryParked(sequence: number, actor: string): Promise<void> {
    try {
      const stored = await this.log.stored({ seq: sequence });
      await this.options.handle(readLogged(stored?.data ?? new Uint8Array(), sequence));
    } catch (error) {
      throw new Problem(
        'still-failing',
        `Message ${sequence} failed again and stays parked: ${messageOf(error)}`,
        'conflict',
      );
    }
    await this.recordParking(sequence, actor, undefined);
  }

  private async dispatch(messages: ConsumerMessages): Promise<void> {
    let wake = (): void => {};
    for await (const message of messages) {
      if (this.stopping.signal.aborted) break;
      const settled = this.settle(message).finally(() => {
        this.inHand.delete(message);
        wake();
      });
      this.inHand.set(message, settled);
      if (this.inHand.size >= this.options.concurrency)
        await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  private async settle(message: JsMsg): Promise<void> {
    for (let delay = 50; ; delay = Math.min(2 * delay, MAX_RETRY_DELAY_MS)) {
      try {
        await this.handleOrPark(message);
        await sendingTurn();
        return message.ack();
      } catch (error) {
        if (this.stopping.signal.aborted) return;
        this.options.onTrouble('outage', error, message.seq);
        await sleep(delay, undefined, { signal: this.stopping.signal }).catch(() => {});
      }
    }
  }

  private async handleOrPark(message: JsMsg): Promise<void> {
    let event: Logged | undefined;
    try {
      if (message.info.deliveryCount > MAX_DELIVERIES)
        throw new Error('Handling this message never finished.');
      event = readLogged(message.data, message.seq);
      await this.options.handle(event);
    } catch (error) {
      if (isOutage(error)) throw error;
      await this.recordParking(message.seq, this.options.name, messageOf(error));
      this.options.onTrouble('parked', error, message.seq, event);
    }
  }

  private async recordParking(
    messageSequence: number,
    actor: string,
    error: string | undefined,
  ): Promise<void> {
    const consumer = this.options.name;
    const id = deriveId('parked', consumer, messageSequence);
    await this.log.update(ParkingChanged, id, actor, (current) => ({
      id,
      consumer,
      messageSequence,
      error: error?.slice(0, 2000) ?? current?.error ?? '',
      parked: error !== undefined,
    }));
  }
}
