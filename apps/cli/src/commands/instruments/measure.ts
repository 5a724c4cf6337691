import { routes, type Measurement, type RequestOf, type SampleRequest } from '@coilbench/api';
import { Problem } from '@coilbench/problem';
import type { Band } from '@coilbench/rf';
import type { Command } from 'commander';
import { addAnalysisOptions, settingsFrom, type SettingsFlags } from '../../options';
import { formatMeasurement, measurementLine, runSingle } from '../../output';
import {
  addBenchOptions,
  addChoiceOptions,
  bandsOption,
  findBench,
  ownCalibrationOption,
  type Bench,
  type BenchFlags,
  type ChoiceFlags,
} from './bench-options';
import { followSweep } from './follow-sweep';

interface MeasureFlags
  extends BenchFlags, ChoiceFlags, SettingsFlags, Omit<SampleRequest, 'settings' | 'planId'> {
  band?: Band[];
}

export function addMeasureCommand(program: Command): void {
  const command = program
    .command('measure')
    .description('measure what is attached to an instrument, and store and print the result')
    .optionsGroup('Where it goes:')
    .requiredOption('--project <name>', 'made if new')
    .option('--design <name>', "made if new; default: the project's first")
    .option('--sample <name>', 'default: the serial, or the time')
    .option('--serial <text>', "the sample's serial number")
    .option('--lot <name>', 'the production lot')
    .option('--operator <name>', 'who measured it');
  addChoiceOptions(command)
    .addOption(ownCalibrationOption())
    .addOption(bandsOption("repeat for several; default: the calibration's"));
  addAnalysisOptions(addBenchOptions(command)).action((flags: MeasureFlags) =>
    runSingle(flags.json, () => measure(flags), formatMeasurement),
  );
}

async function measure(flags: MeasureFlags): Promise<Measurement> {
  const { project, design, sample, serial, lot, operator, fixture, ownCalibration } = flags;
  const body = {
    ...{ project, design, sample, serial, lot, operator, fixture, ownCalibration },
    calibrationId: flags.calibration,
    bands: flags.band,
    settings: await settingsFrom(flags),
  };
  return measurementLine(await measureOn(await findBench(flags), body));
}

/** Sweeps, and waits for the result. */
export async function measureOn(
  bench: Bench,
  body: RequestOf<typeof routes.measure>['body'],
): Promise<Measurement> {
  const { measurement } = await followSweep(
    bench,
    bench.client.stream(routes.measure, { params: bench.params, body }),
  );
  if (measurement.status !== 'pending') return measurement;
  const { id } = measurement;
  throw new Problem(
    'no-result-yet',
    `The sweep is kept as ${id}, but has no result yet. See "coilbench show ${id}" later.`,
  );
}
