import { createPostgresBackend, createRedisBackend, type BackendFactory, type IQueueBackend } from 'bullmq';
import type { ClientBase } from 'pg';
import { ANSWER_TIMEOUT_MS, RECONNECT_DELAY_MS } from './timing';

/** Jobs are kept in Redis where there is one, and otherwise in a schema of their own in PostgreSQL. */
export interface JobStore {
  databaseUrl: string;
  redisUrl?: string;
}

export interface Backend {
  factory: BackendFactory<IQueueBackend, object>;
  producer: object;
  consumer: object;
}

const SCHEMA = 'jobs';

export function backendOf({ databaseUrl, redisUrl }: JobStore): Backend {
  return redisUrl ? redisBackend(redisUrl) : postgresBackend(databaseUrl);
}

/** BullMQ makes its ioredis clients from these options. */
function redisBackend(url: string): Backend {
  const options = {
    url,
    connectTimeout: ANSWER_TIMEOUT_MS,
    disconnectTimeout: 100,
    retryStrategy: () => RECONNECT_DELAY_MS,
  };
  return {
    factory: createRedisBackend,
    // During an outage a worker waits, but whoever adds a job is told.
    producer: { ...options, enableOfflineQueue: false },
    consumer: { ...options, maxRetriesPerRequest: null },
  };
}

function postgresBackend(connectionString: string): Backend {
  const options = {
    connectionString,
    schema: SCHEMA,
    max: 1,
    connectionTimeoutMillis: ANSWER_TIMEOUT_MS,
    // A connection that breaks while it is lent out fails its query; without a listener it would also crash.
    onConnect: (client: ClientBase) => client.on('error', () => undefined),
  };
  return {
    factory: createPostgresBackend as Backend['factory'],
    producer: { ...options, migrate: true },
    consumer: options,
  };
}
