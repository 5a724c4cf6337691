import { routes, type ApiClient, type InstrumentPath } from '@coilbench/api';
import type { InstrumentState } from '@coilbench/events';
import { messageOf, Problem } from '@coilbench/problem';
import type { Band } from '@coilbench/rf';
import { parseQuantity } from '@coilbench/units';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';

export interface BenchFlags extends ConnectionFlags {
  station?: string;
  instrument?: string;
  json?: boolean;
}

export interface ChoiceFlags {
  calibration?: string;
  fixture?: string;
  ownCalibration?: boolean;
}

/** An instrument of the running system. */
export interface Bench {
  client: ApiClient;
  params: InstrumentPath;
  instrument: InstrumentState;
}

export function addBenchOptions(command: Command): Command {
  command
    .optionsGroup('Instrument:')
    .option('--instrument <name>', 'see "coilbench stations"; default: the only real one')
    .option('--station <id>', 'needed where several stations have an instrument of that name')
    .option('--json', 'print lines of JSON');
  return addConnectionOptions(command);
}

export function addChoiceOptions(command: Command): Command {
  return command
    .optionsGroup("Calibration (default: the instrument's newest that covers the bands):")
    .option('--fixture <name>', 'choose among the calibrations for this fixture')
    .option('--calibration <id>', 'use this stored calibration');
}

export function ownCalibrationOption(): Option {
  return new Option('--own-calibration', "use the instrument's own calibration").conflicts([
    'fixture',
    'calibration',
  ]);
}

export function bandsOption(description: string): Option {
  return new Option('--band <start:stop:points[:runs]>', description).argParser(
    (text, earlier: Band[] | undefined) => [...(earlier ?? []), parseBand(text)],
  );
}

function parseBand(text: string): Band {
  const fields = text.split(':');
  if (fields.length < 3 || fields.length > 4) throw new InvalidArgumentError('Write it like 10M:20M:201.');
  try {
    const [start, stop, points, runs = 1] = fields.map((field, i) => parseQuantity(field, i < 2 ? 'Hz' : ''));
    return { start, stop, points, runs };
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

/** A simulator is used only when it is named, so that nobody takes its results for real ones. */
export async function findBench(flags: BenchFlags): Promise<Bench> {
  const client = connectTo(flags);
  const all = (await client.call(routes.listStations, {})).flatMap(({ instruments }) => instruments);
  const matches = all.filter(
    ({ station, name, simulated }) =>
      (flags.station ?? station) === station &&
      (flags.instrument === undefined ? !simulated : flags.instrument === name),
  );
  if (matches.length === 1) {
    const [instrument] = matches;
    return { client, instrument, params: { station: instrument.station, instrument: instrument.name } };
  }
  const choices = (matches.length > 0 ? matches : all).map(
    ({ station, name }) => `--station ${station} --instrument ${name}`,
  );
  const cause = matches.length > 0 ? 'Several instruments fit.' : 'There is no such instrument.';
  const remedy = choices.length > 0 ? `Choose one: ${choices.join('; ')}.` : 'No station is running.';
  throw new Problem('which-instrument', `${cause} ${remedy}`);
}
