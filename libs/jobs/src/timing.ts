import { setTimeout as sleep } from 'node:timers/promises';

export const RECONNECT_DELAY_MS = 500;
export const ANSWER_TIMEOUT_MS = 5000;

/** Rejects when the work takes too long. The work itself goes on. */
export async function inTime<T>(work: Promise<T>): Promise<T> {
  const timer = new AbortController();
  const late = sleep(ANSWER_TIMEOUT_MS, undefined, { signal: timer.signal }).then(() => {
    throw new Error('no answer');
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    timer.abort();
  }
}
