import { codeOf, messageOf, Problem } from '@coilbench/problem';
import { rename, rm } from 'node:fs/promises';
import { consumerProgress } from '../consumer-progress';
import type { EventLog } from '../event-log';
import { lastSequence, readAll } from '../read-all';
import { BACKUP_VERSION, writeBackupFile } from './backup-file';

/** Saves the log as it stands, and gives its number of events. The log only grows, so services may keep running. */
export async function backUpLog(log: EventLog, path: string): Promise<number> {
  // Consumers first: whatever they have handled by now has its outcome within the events that are saved.
  const consumers = (await consumerProgress(log)).map(({ name, subject, handled }) => ({
    name,
    subject,
    handled,
  }));
  const last = await lastSequence(log);
  const header = {
    version: BACKUP_VERSION,
    createdAt: new Date().toISOString(),
    lastSequence: last,
    consumers,
  };
  const draft = `${path}.${process.pid}.part`;
  try {
    await writeBackupFile(draft, header, readAll(log, last));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    const remedy = codeOf(error)?.startsWith('E')
      ? 'Check the folder and its free space'
      : 'Check that NATS runs';
    throw new Problem(
      'backup-failed',
      `No backup was written (${messageOf(error)}). ${remedy}, then try again.`,
    );
  }
  return last;
}
