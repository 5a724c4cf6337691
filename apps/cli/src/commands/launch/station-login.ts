import type { StationLogins } from '@coilbench/embedded';
import type { Command } from 'commander';
import { printLine } from '../../output';
import { dataOption } from './options';

interface Flags {
  data?: string;
}

export function addStationLoginCommand(program: Command): void {
  const group = program
    .command('station-login')
    .description('manage the NATS logins of remote bench stations');
  const subcommand = (usage: string, description: string): Command =>
    group.command(usage).description(description).addOption(dataOption());

  subcommand('add <station>', "make a station's login, or renew its password, and print its settings")
    .option('--server <host:port>', 'where the station reaches NATS', 'SERVER:4222')
    .action((station: string, flags: Flags & { server: string }) =>
      change(flags, async (logins) => {
        const password = await logins.add(station);
        printLine(`COILBENCH_STATION_ID=${station}`);
        printLine(`COILBENCH_NATS_URL=nats://${station}:${password}@${flags.server}`);
      }),
    );
  subcommand('remove <station>', 'shut a station out').action((station: string, flags: Flags) =>
    change(flags, (logins) => logins.remove(station)),
  );
  subcommand('list', 'name the stations that have a login').action(async (flags: Flags) => {
    for (const station of await (await open(flags)).logins.list()) printLine(station);
  });
  subcommand('apply', 'write nats-users.conf in the data folder, for a NATS server to include').action(
    async (flags: Flags) => (await open(flags)).logins.writeNatsUsers(),
  );
}

async function open({ data }: Flags): Promise<{ folder: string; logins: StationLogins }> {
  const { defaultDataDir, StationLogins } = await import('@coilbench/embedded');
  const folder = data || defaultDataDir();
  return { folder, logins: new StationLogins(folder) };
}

async function change(flags: Flags, edit: (logins: StationLogins) => Promise<void>): Promise<void> {
  const { findRunningSystem } = await import('@coilbench/embedded');
  const { folder, logins } = await open(flags);
  await edit(logins);
  const nats = (await findRunningSystem(folder))?.pids.nats;
  // SIGHUP makes NATS read its users again, and drop those that are gone. Windows has no such signal.
  if (nats && process.platform !== 'win32') process.kill(nats, 'SIGHUP');
  else
    console.error(
      'This takes effect when Coilbench next starts; with Compose, run "docker compose restart nats".',
    );
}
