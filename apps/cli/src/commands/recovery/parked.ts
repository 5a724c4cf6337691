import { routes } from '@coilbench/api';
import type { Command } from 'commander';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';
import { formatTime, printListing, runSingle } from '../../output';

type Flags = ConnectionFlags & { json?: boolean };

export function addParkedCommands(program: Command): void {
  const parked = program.command('parked').description('list and retry messages that a service set aside');

  const list = parked
    .command('list', { isDefault: true })
    .description('list them')
    .option('--json', 'print JSON');
  addConnectionOptions(list).action(async (flags: Flags) => {
    const messages = await connectTo(flags).call(routes.listParked, {});
    await printListing(messages, flags.json, ['Id', 'Parked', 'Consumer', 'Sequence', 'Error'], (message) => [
      message.id,
      formatTime(message.parkedAt),
      message.consumer,
      String(message.messageSequence),
      message.error,
    ]);
  });

  const retry = parked
    .command('retry')
    .description('handle them again')
    .argument('[ids...]', 'default: all')
    .option('--json', 'print JSON');
  addConnectionOptions(retry).action(async (given: string[], flags: Flags) => {
    const client = connectTo(flags);
    const ids = given.length > 0 ? given : (await client.call(routes.listParked, {})).map(({ id }) => id);
    for (const id of ids) {
      await runSingle(
        flags.json,
        async () => ({
          id,
          handled: true,
          messageSequence: (await client.call(routes.retryParked, { params: { id } })).messageSequence,
        }),
        ({ messageSequence }) => `Message ${messageSequence} is handled.`,
      );
    }
  });
}
