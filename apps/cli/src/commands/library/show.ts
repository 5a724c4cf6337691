import { routes } from '@coilbench/api';
import type { Command } from 'commander';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';
import {
  formatMeasurement,
  formatOutcome,
  formatTime,
  measurementLine,
  printJson,
  printLine,
  runSingle,
} from '../../output';

export function addShowCommand(program: Command): void {
  const command = program
    .command('show')
    .description("print a measurement's current result")
    .argument('<id>', 'from import or list')
    .option('--history', 'every result that it has had, the current one first')
    .option('--json', 'one JSON object per result');
  addConnectionOptions(command).action(
    async (id: string, flags: ConnectionFlags & { history?: boolean; json?: boolean }) => {
      const client = connectTo(flags);
      const request = { params: { id } };
      if (!flags.history) {
        return runSingle(
          flags.json,
          async () => measurementLine(await client.call(routes.getMeasurement, request)),
          formatMeasurement,
        );
      }
      for (const result of await client.call(routes.listResults, request)) {
        const title = `${formatTime(result.analysedAt)}, design revision ${result.designRevision}, by ${result.requestedBy}`;
        if (flags.json) printJson(result);
        else printLine(formatOutcome(result, title));
      }
    },
  );
}
