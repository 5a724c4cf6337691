import type { EventLog } from './event-log';
import { STREAM } from './stream';

export interface StoredMessage {
  sequence: number;
  subject: string;
  data: Uint8Array;
}

const READ_AHEAD = 16;

export async function lastSequence(log: EventLog): Promise<number> {
  return (await (await log.manager).streams.info(STREAM)).state.last_seq;
}

/** Reads the log in order, up to and including `last`, holding only a few messages at a time. */
export async function* readAll(log: EventLog, last: number): AsyncGenerator<StoredMessage> {
  for (let first = 1; first <= last; first += READ_AHEAD) {
    const sequences = Array.from({ length: Math.min(READ_AHEAD, last - first + 1) }, (_, i) => first + i);
    for (const stored of await Promise.all(sequences.map((seq) => log.stored({ seq })))) {
      if (stored) yield { sequence: stored.seq, subject: stored.subject, data: stored.data };
    }
  }
}
