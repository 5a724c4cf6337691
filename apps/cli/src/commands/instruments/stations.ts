import { routes } from '@coilbench/api';
import { DEFAULT_STATION, instrumentAddressSchema, type InstrumentState } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import type { Command } from 'commander';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';
import { printListing, printWarnings } from '../../output';
import { addAddressOptions, type AddressFlags } from './address-options';
import { printPorts } from './ports';

interface Flags extends ConnectionFlags {
  station: string;
  json?: boolean;
}

export function addStationsCommand(program: Command): void {
  const stations = program.command('stations').description('list the stations and manage their instruments');
  const subcommand = (usage: string, description: string): Command =>
    addConnectionOptions(
      stations
        .command(usage)
        .description(description)
        .option('--station <id>', 'the station', DEFAULT_STATION)
        .option('--json', 'print lines of JSON'),
    );
  addConnectionOptions(
    stations
      .command('list', { isDefault: true })
      .description('every instrument of every running station')
      .option('--json', 'print a line of JSON for each instrument'),
  ).action(list);
  addAddressOptions(
    subcommand('add <name>', 'add an instrument, which the station remembers').optionsGroup('Instrument:'),
  ).action(add);
  subcommand('remove <name>', 'forget an added instrument').action(
    async (instrument: string, flags: Flags) => {
      const params = { station: flags.station, instrument };
      await printInstruments(
        (await connectTo(flags).call(routes.removeInstrument, { params })).instruments,
        flags,
      );
    },
  );
  subcommand('scan [device]', "list a station's ports, or try every protocol on one").action(
    async (device: string | undefined, flags: Flags) => {
      const request = { params: { station: flags.station }, body: { device } };
      printPorts(await connectTo(flags).call(routes.scanStation, request), flags.json);
    },
  );
  subcommand('attach <what>', 'attach something to a simulator, such as coil or board,c1=27p')
    .option('--instrument <name>', 'the simulator', 'simulator')
    .action(async (attached: string, flags: Flags & { instrument: string }) => {
      const request = {
        params: { station: flags.station, instrument: flags.instrument },
        body: { attached },
      };
      await printInstruments([await connectTo(flags).call(routes.attachToSimulator, request)], flags);
    });
  const simple = [
    ['identify <name>', 'check that an instrument answers', routes.identifyInstrument],
    ['cancel <name>', 'stop what an instrument is doing', routes.cancelSweep],
  ] as const;
  for (const [usage, description, route] of simple) {
    subcommand(usage, description).action(async (instrument: string, flags: Flags) => {
      const params = { station: flags.station, instrument };
      await printInstruments([await connectTo(flags).call(route, { params })], flags);
    });
  }
}

async function list(flags: Flags): Promise<void> {
  const stations = await connectTo(flags).call(routes.listStations, {});
  await printInstruments(
    stations.flatMap(({ instruments }) => instruments),
    flags,
  );
  printWarnings(
    stations
      .filter(({ undelivered }) => undelivered > 0)
      .map(({ id, undelivered }) => ({ message: `Measurements in the outbox of ${id}: ${undelivered}.` })),
  );
}

async function add(instrument: string, flags: Flags & AddressFlags): Promise<void> {
  const { station, driver, clock, device = driver === 'simulator' ? 'coil' : undefined } = flags;
  const address = instrumentAddressSchema.safeParse({ driver, device, clock });
  if (!address.success) {
    throw new Problem(
      'bad-device',
      'Give --device, and --clock only as 500MHz or 520MHz. "coilbench stations scan" lists the ports.',
    );
  }
  const request = { params: { station, instrument }, body: address.data };
  await printInstruments([await connectTo(flags).call(routes.addInstrument, request)], flags);
}

function printInstruments(instruments: InstrumentState[], { json }: Flags): Promise<void> {
  return printListing(instruments, json, ['Station', 'Instrument', 'Model', 'Device', 'State'], (it) => [
    it.station,
    it.name,
    [it.model, it.firmware].filter(Boolean).join(' '),
    it.device,
    it.activity ?? (it.draft ? `measured ${it.draft.standards.join(', ')}; not saved` : 'idle'),
  ]);
}
