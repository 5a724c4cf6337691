import { ApiClient, routes } from '@coilbench/api';
import { isTrustedNatsVersion, OLDEST_NATS_VERSION } from '@coilbench/embedded';
import { Broker, consumerProgress, EventLog, isJetStreamError, JETSTREAM_ERROR } from '@coilbench/event-log';
import { codeOf } from '@coilbench/problem';
import { Redis } from 'ioredis';
import postgres from 'postgres';
import { failure, ok, unreachable, warning, type Finding } from './finding';

const WANTED_PAYLOAD_BYTES = 64 * 2 ** 20;
const LONG_BACKLOG = 1000;
const CONNECT_SECONDS = 5;

export async function checkNats(url: string): Promise<Finding> {
  const broker = await Broker.connect({ url, name: 'doctor' });
  try {
    const { version = '0', jetstream, max_payload: maxPayload = 0 } = broker.connection.info ?? {};
    if (!isTrustedNatsVersion(version)) {
      return failure(`${version} can lose measurements in a crash. Use ${OLDEST_NATS_VERSION} or later.`);
    }
    if (!jetstream) return failure('JetStream is off. Turn it on, with sync_interval: always.');
    if (maxPayload < WANTED_PAYLOAD_BYTES) return warning('It refuses large files. Set max_payload: 64MB.');
    return await checkBacklog(new EventLog(broker), version);
  } finally {
    await broker.close();
  }
}

async function checkBacklog(log: EventLog, version: string): Promise<Finding> {
  const lags = await consumerProgress(log).catch((error: unknown) => {
    if (isJetStreamError(error, JETSTREAM_ERROR.streamNotFound)) return [];
    throw error;
  });
  const behind = lags.filter(({ lag }) => lag > LONG_BACKLOG).map(({ name, lag }) => `${name} by ${lag}`);
  if (behind.length === 0)
    return ok(`${version}, ${lags.reduce((sum, { lag }) => sum + lag, 0)} events waiting`);
  return warning(
    `Consumers are behind: ${behind.join(', ')}. Check that their services run, or add replicas.`,
  );
}

export async function checkPostgres(url: string): Promise<Finding> {
  const sql = postgres(url, { max: 1, connect_timeout: CONNECT_SECONDS });
  try {
    const [{ version, encoding }] = await sql<{ version: string; encoding: string }[]>`
      select current_setting('server_version') as version, current_setting('server_encoding') as encoding`;
    if (encoding === 'UTF8') return ok(version);
    return failure(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  } catch (error) {
    return unreachable(error, 'COILBENCH_DATABASE_URL');
  } finally {
    await sql.end({ timeout: 0 });
  }
}

export async function checkRedis(url: string): Promise<Finding> {
  const redis = new Redis(url, {
    lazyConnect: true,
    retryStrategy: () => null,
    connectTimeout: CONNECT_SECONDS * 1000,
  });
  // A failed connection is only "closed" to its caller; the event has the cause.
  let cause: unknown;
  redis.on('error', (error) => (cause ??= error));
  try {
    await redis.connect();
    const info = await redis.info();
    if (!info.includes('maxmemory_policy:noeviction'))
      return failure('It may drop jobs. Set maxmemory-policy noeviction.');
    if (!info.includes('aof_enabled:1')) return warning('It forgets jobs in a crash. Set appendonly yes.');
    return ok(/redis_version:(\S+)/.exec(info)?.[1] ?? 'answers');
  } catch (error) {
    return unreachable(cause ?? error, 'COILBENCH_REDIS_URL');
  } finally {
    redis.disconnect();
  }
}

export async function checkSystem(client: ApiClient): Promise<Finding> {
  const { version } = await client.call(routes.getHealth, {});
  const parked = await client.call(routes.listParked, {}).catch((error: unknown) => {
    if (codeOf(error) === 'login-required' || codeOf(error) === 'role-too-low') return [];
    throw error;
  });
  if (parked.length === 0) return ok(`${version} is ready at ${client.baseUrl}`);
  return warning(`${parked.length} messages are parked. See why with "coilbench parked", and retry them.`);
}
