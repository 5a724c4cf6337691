import { startEmbeddedServers } from '@coilbench/embedded';
import { Broker, ensureConsumer, ensureStream, EventLog, STREAM } from '@coilbench/event-log';
import { LOG_SUBJECT_PREFIX } from '@coilbench/events';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { inScratchFolder } from '../system';
import type { Path } from './senders';

const READ_AHEAD = 64;
const subjectOf = (stage: number): string => `${LOG_SUBJECT_PREFIX}.stage-${stage}.all`;

/**
 * The least that this design can cost, on servers set up as Coilbench's: a message of each given size passes
 * through JetStream, each published by the consumer of the one before, and the last consumer inserts one row.
 */
export function withBaseline<Value>(sizes: number[], work: (path: Path) => Promise<Value>): Promise<Value> {
  return inScratchFolder(async (folder) => {
    const servers = await startEmbeddedServers(folder);
    const broker = await Broker.connect({ url: servers.natsUrl, name: 'baseline' });
    const sql = postgres(servers.databaseUrl);
    const stop = new AbortController();
    try {
      return await work(await connectStages(new EventLog(broker), sql, sizes, stop.signal));
    } finally {
      stop.abort();
      await Promise.all([broker.close(), sql.end()]);
      await servers.stop();
    }
  });
}

async function connectStages(
  log: EventLog,
  sql: postgres.Sql,
  sizes: number[],
  stopping: AbortSignal,
): Promise<Path> {
  await ensureStream(await log.manager, 1);
  await sql`create table sweeps (id integer primary key)`;
  const fillings = sizes.map((size) => randomBytes(size));
  const unfinished = new Map<number, () => void>();
  let lastId = 0;

  const pass = async (stage: number, id: number): Promise<void> => {
    if (stage < sizes.length) {
      const message = Buffer.from(fillings[stage]);
      message.writeUInt32LE(id);
      await log.client.publish(subjectOf(stage), message);
      return;
    }
    await sql`insert into sweeps values (${id}) on conflict do nothing`;
    unfinished.get(id)?.();
    unfinished.delete(id);
  };
  for (const stage of sizes.keys()) {
    const name = `stage-${stage}`;
    await ensureConsumer(log, { name, subject: subjectOf(stage), handled: 0 });
    const consumer = await log.client.consumers.get(STREAM, name);
    const messages = await consumer.consume({
      max_messages: READ_AHEAD,
      callback: (message) =>
        void pass(stage + 1, Buffer.from(message.data.subarray(0, 4)).readUInt32LE()).then(() =>
          message.ack(),
        ),
    });
    stopping.addEventListener('abort', () => messages.stop());
  }

  const begin = (onRow: () => void): Promise<void> => {
    unfinished.set(++lastId, onRow);
    return pass(0, lastId);
  };
  return {
    store: () => begin(() => {}),
    complete: () => new Promise<void>((resolve, reject) => void begin(resolve).catch(reject)),
    async drained() {
      while (unfinished.size > 0) await sleep(10);
    },
  };
}
