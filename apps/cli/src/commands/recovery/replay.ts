import type { ReplaySummary } from '@coilbench/reporting-service';
import type { Command } from 'commander';
import { withRetries } from '../../connection/retry';
import { ProgressBar, runSingle } from '../../output';
import { addStoreOptions, requireLog, withStores, type StoreFlags, type Stores } from './stores';

export function addReplayCommand(program: Command): void {
  const command = program
    .command('replay')
    .summary('rebuild PostgreSQL from the event log')
    .description(
      'Rebuild PostgreSQL from the event log. The system may be running; requests wait until the replay ends.',
    )
    .option('--force', 'also discard a database that belongs to another log');
  addStoreOptions(command).action((flags: StoreFlags & { force?: boolean }) =>
    runSingle(
      flags.json,
      () =>
        withStores(flags, 'existing', async (stores) => {
          await requireLog(stores);
          return replayWithProgress(stores, flags.force);
        }),
      (summary) => `Rebuilt the database from ${describeReplay(summary)}`,
    ),
  );
}

export async function replayWithProgress({ database, log }: Stores, force?: boolean): Promise<ReplaySummary> {
  const { replay } = await import('@coilbench/reporting-service');
  const { asUnavailable } = await import('@coilbench/event-log');
  let progress: ProgressBar | undefined;
  const onProgress = (done: number, total: number): void => (progress ??= new ProgressBar(total)).show(done);
  try {
    // Taking the tables' locks can deadlock with a running service, and PostgreSQL then gives up one of the two.
    return await withRetries(() =>
      replay(database, log, { force, onProgress }).catch((error: unknown) =>
        Promise.reject(asUnavailable(error)),
      ),
    );
  } finally {
    progress?.clear();
  }
}

export function describeReplay({ events, skipped }: ReplaySummary): string {
  if (skipped.length === 0) return `${events} events.`;
  return `${events} events. ${skipped.length} could not be read and were left out, the first at sequence ${skipped[0]}.`;
}
