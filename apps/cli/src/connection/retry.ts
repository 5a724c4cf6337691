import { Problem } from '@coilbench/problem';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const RETRY_DELAYS_MS = [200, 500, 1000, 2000];

/** Rides out a short outage. Every attempt carries the same key, so nothing is stored twice. */
export async function withRetries<Value>(
  send: (options: { idempotencyKey: string }) => Promise<Value>,
  idempotencyKey: string = randomUUID(),
): Promise<Value> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await send({ idempotencyKey });
    } catch (error) {
      if (!(error instanceof Problem && (error.kind === 'unavailable' || error.kind === 'too-many')))
        throw error;
      await sleep(delay);
    }
  }
  return send({ idempotencyKey });
}
