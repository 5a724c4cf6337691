import { routes, type Calibration } from '@coilbench/api';
import { describeSpan } from '@coilbench/instruments';
import type { Command } from 'commander';
import { basename } from 'node:path';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';
import { allItems } from '../../connection/look-up';
import { readUserFile, writeUserFile } from '../../options';
import { formatTime, printListing, printWarnings } from '../../output';
import { addBenchOptions, findBench, type BenchFlags } from './bench-options';

export function addCalibrationsCommand(program: Command): void {
  const calibrations = program
    .command('calibrations')
    .description('list, export and import stored calibrations');
  addConnectionOptions(
    calibrations
      .command('list', { isDefault: true })
      .description('newest first')
      .option('--json', 'print lines of JSON'),
  ).action((flags: BenchFlags) => {
    const client = connectTo(flags);
    return print(
      allItems((cursor) => client.call(routes.listCalibrations, { query: { cursor } })),
      flags.json,
    );
  });

  addConnectionOptions(
    calibrations
      .command('export <id>')
      .description('write one as CSV')
      .requiredOption('-o, --output <file>', 'a .csv file'),
  ).action(async (id: string, flags: ConnectionFlags & { output: string }) => {
    const response = await connectTo(flags).send(routes.exportCalibration, { params: { id } });
    await writeUserFile(flags.output, await response.text());
  });

  addBenchOptions(
    calibrations
      .command('import <file>')
      .description(
        'store a Coilbench CSV or a NanoVNA-Saver .cal; with --instrument, as belonging to that one',
      )
      .option('--name <name>', "default: the file's")
      .option('--fixture <name>', "default: the file's"),
  ).action(importFile);
}

async function importFile(
  file: string,
  flags: BenchFlags & { name?: string; fixture?: string },
): Promise<void> {
  const body = await readUserFile(file);
  const owner = flags.instrument === undefined ? undefined : (await findBench(flags)).instrument;
  const { name, fixture } = flags;
  const query = {
    fileName: basename(file),
    name,
    fixture,
    instrument: owner?.key,
    simulated: owner?.simulated,
  };
  const calibration = await connectTo(flags).call(routes.importCalibration, { query, body });
  await print([calibration], flags.json);
  printWarnings(calibration.warnings.map((message) => ({ message })));
}

function print(calibrations: AsyncIterable<Calibration> | Calibration[], json?: boolean): Promise<void> {
  return printListing(
    calibrations,
    json,
    ['Id', 'Measured', 'Name', 'Instrument', 'Fixture', 'Covers'],
    (it) => [
      it.id,
      formatTime(it.measuredAt),
      it.name,
      it.instrument ?? '',
      it.fixture ?? '',
      it.spans.map(describeSpan).join(', '),
    ],
  );
}
