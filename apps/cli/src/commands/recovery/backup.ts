import { Problem } from '@coilbench/problem';
import type { ReplaySummary } from '@coilbench/reporting-service';
import type { Command } from 'commander';
import { harmless, runSingle } from '../../output';
import { describeReplay, replayWithProgress } from './replay';
import { addStoreOptions, requireLog, withStores, type StoreFlags, type Stores } from './stores';

export function addBackupCommands(program: Command): void {
  const backup = program
    .command('backup')
    .description('save everything to one file, also while the system runs')
    .requiredOption('-o, --output <file>', 'the backup to write, such as 2026-03-31.coilbench');
  addStoreOptions(backup).action(({ output, ...flags }: StoreFlags & { output: string }) =>
    runSingle(
      flags.json,
      async () => ({
        output,
        events: await withStores(flags, 'existing', (stores) => backUp(stores, output)),
      }),
      ({ events }) => `Saved ${events} events to ${harmless(output)}.`,
    ),
  );

  const restoring = program
    .command('restore')
    .description('fill a new data folder or empty servers from a backup, with the services stopped')
    .argument('<file>', 'from "coilbench backup"');
  addStoreOptions(restoring).action((file: string, flags: StoreFlags) =>
    runSingle(
      flags.json,
      () => withStores(flags, 'new', (stores) => restore(stores, file)),
      (summary) => `Restored ${describeReplay(summary)}`,
    ),
  );
}

async function backUp(stores: Stores, path: string): Promise<number> {
  const { backUpLog } = await import('@coilbench/event-log');
  await requireLog(stores);
  return backUpLog(stores.log, path);
}

async function restore(stores: Stores, path: string): Promise<ReplaySummary> {
  const { restoreLog } = await import('@coilbench/event-log');
  await restoreLog(stores.log, path, stores.settings.streamReplicas);
  try {
    return await replayWithProgress(stores);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(
      error.code,
      `The event log is restored, but "coilbench replay" must still rebuild the database. ${error.message}`,
    );
  }
}
