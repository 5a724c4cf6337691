import { LOG_SUBJECT_PREFIX } from '@coilbench/events';
import { NatsError, StorageType, type JetStreamManager } from 'nats';
import { randomUUID } from 'node:crypto';

export const STREAM = 'COILBENCH';

/** JetStream's own error numbers. */
export const JETSTREAM_ERROR = {
  consumerNotFound: 10014,
  messageNotFound: 10037,
  streamNameInUse: 10058,
  streamNotFound: 10059,
  wrongLastSequence: 10071,
  wrongLastSequenceInCluster: 10164,
} as const;

export function isJetStreamError(error: unknown, ...numbers: number[]): boolean {
  return error instanceof NatsError && numbers.includes(error.api_error?.err_code ?? 0);
}

/** Makes the log if it is not there. An existing one is left as its administrator set it. */
export async function ensureStream(
  manager: JetStreamManager,
  replicas: number,
  logId: string = randomUUID(),
): Promise<void> {
  try {
    await manager.streams.info(STREAM);
    return;
  } catch (error) {
    if (!isJetStreamError(error, JETSTREAM_ERROR.streamNotFound)) throw error;
  }
  try {
    await manager.streams.add({
      name: STREAM,
      subjects: [`${LOG_SUBJECT_PREFIX}.>`],
      storage: StorageType.File,
      num_replicas: replicas,
      deny_delete: true,
      deny_purge: true,
      metadata: { logId },
    });
  } catch (error) {
    // Another service got there first.
    if (!isJetStreamError(error, JETSTREAM_ERROR.streamNameInUse)) throw error;
  }
}
