import { codeOf, type Problem } from '@coilbench/problem';
import { cancelled, garbled, printable, shortReply, silent, unplugged } from './faults';
import type { Transport } from './transport';

export type ByteTrace = (direction: 'sent' | 'received', bytes: Uint8Array) => void;

/** How long a reply may take to begin, or may pause once it has begun. */
export const REPLY_MS = 3000;
/** The longest that an instrument goes on sending after its sweep was abandoned. */
const LEFTOVER_MS = 10_000;
const SLOWEST_BYTES_PER_MS = 0.3;
const MAX_UNREAD_BYTES = 256 * 1024;

/** A conversation with an instrument, in which every wait has a deadline and can be cancelled. */
export class Line {
  /** One character for each byte. */
  private unread = '';
  private answered = false;
  private failure?: Problem;
  private wake?: () => void;

  constructor(
    readonly device: string,
    private readonly transport: Transport,
    public signal?: AbortSignal,
    private readonly trace?: ByteTrace,
  ) {
    const lose = (): void => {
      this.failure ??= unplugged(device);
      this.wake?.();
    };
    transport.stream.on('data', (bytes: Buffer) => this.receive(bytes));
    transport.stream.on('error', lose).on('end', lose).on('close', lose);
  }

  send(request: string | Uint8Array): void {
    this.checkUsable();
    const bytes = Buffer.from(request);
    this.answered = this.unread !== '';
    this.trace?.('sent', bytes);
    this.transport.stream.write(bytes);
  }

  async readBytes(count: number, wait = REPLY_MS, onBytes?: (done: number) => void): Promise<Buffer> {
    const bytes = await this.read(wait, () => {
      onBytes?.(Math.min(this.unread.length, count));
      return this.unread.length >= count ? count : undefined;
    });
    return Buffer.from(bytes, 'latin1');
  }

  /** The text up to and including the first match of `end`. */
  readUntil(end: RegExp, wait = REPLY_MS): Promise<string> {
    return this.read(wait, () => {
      const match = end.exec(this.unread);
      return match ? match.index + match[0].length : undefined;
    });
  }

  /** Throws away what is left of earlier replies, until nothing has come for `quiet` ms. */
  async drain(quiet: number): Promise<void> {
    const deadline = performance.now() + LEFTOVER_MS;
    do {
      this.unread = '';
      if (performance.now() > deadline) throw garbled(this.device, 'it sends without being asked');
    } while (await this.moreArrives(quiet));
  }

  /** In a protocol without framing, a surplus is the only sign that stray bytes have shifted the reply. */
  async expectNoMore(quiet: number): Promise<void> {
    if (this.unread !== '' || (await this.moreArrives(quiet))) {
      throw garbled(this.device, 'it is longer than the sweep');
    }
  }

  unexpected(reply: string): Problem {
    return garbled(this.device, `"${printable(reply.trim())}"`);
  }

  private async read(wait: number, completeLength: () => number | undefined): Promise<string> {
    const started = performance.now();
    for (let patience = wait; ; patience = REPLY_MS) {
      const length = completeLength();
      if (length !== undefined) return this.take(length);
      // The second limit ends a reply that trickles for ever.
      const elapsed = performance.now() - started;
      const allowed = wait + this.unread.length / SLOWEST_BYTES_PER_MS - elapsed;
      if (!(await this.moreArrives(Math.min(allowed, Math.max(patience, wait - elapsed))))) {
        throw this.answered ? shortReply(this.device) : silent(this.device);
      }
    }
  }

  private take(length: number): string {
    const taken = this.unread.slice(0, length);
    this.unread = this.unread.slice(length);
    return taken;
  }

  private async moreArrives(wait: number): Promise<boolean> {
    this.checkUsable();
    const { signal } = this;
    const before = this.unread.length;
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      // After a stall of the event loop, bytes that are already waiting come before the deadline.
      const timer = setTimeout(() => setImmediate(wake), wait);
      signal?.addEventListener('abort', wake);
      this.wake = wake;
    });
    if (this.unread.length > before && !signal?.aborted) return true;
    this.checkUsable();
    return false;
  }

  private receive(bytes: Buffer): void {
    this.trace?.('received', bytes);
    this.answered = true;
    if (this.unread.length < MAX_UNREAD_BYTES) this.unread += bytes.toString('latin1');
    else this.failure ??= garbled(this.device, 'it has no end');
    this.wake?.();
  }

  private checkUsable(): void {
    if (this.signal?.aborted) throw cancelled();
    if (this.failure) throw this.failure;
  }
}

/** The reply to a query that an instrument may ignore. */
export async function optional<T>(reply: Promise<T>): Promise<T | undefined> {
  try {
    return await reply;
  } catch (error) {
    if (codeOf(error) === 'instrument-silent') return undefined;
    throw error;
  }
}
