import { writeSweepCsv, writeTouchstone, type CsvOptions } from '@coilbench/formats';
import { Problem, type Warning } from '@coilbench/problem';
import { activeShare, extendPort, type Sweep } from '@coilbench/rf';
import type { Command } from 'commander';
import { extname } from 'node:path';
import {
  calibrationPaths,
  checkOutputs,
  decimalCommaOption,
  portExtensionOption,
  settingsFrom,
  writeUserFile,
  type CalibrationFlags,
} from '../../options';
import { runSingle } from '../../output';
import { examples, jsonOption, type JsonFlag } from './help';
import { addSweepOptions, sweepLoader } from './sweep-loader';
import { describeWritten, writtenFields, type Written } from './written';

type Flags = CalibrationFlags & CsvOptions & JsonFlag & { output: string; portExtension?: number };

const WRITERS: Partial<Record<string, (sweep: Sweep, options: CsvOptions) => string>> = {
  '.csv': writeSweepCsv,
  '.s1p': (sweep) => writeTouchstone(sweep),
};

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .summary('rewrite a sweep as .s1p or .csv')
    .description(
      'Rewrites any readable sweep as Touchstone ("# Hz S RI R 50") or as CSV, corrected if a calibration is given.',
    )
    .argument('<file>', 'a Touchstone or CSV sweep')
    .requiredOption('-o, --output <out>', 'the file to write, ending in .s1p or .csv')
    .addOption(decimalCommaOption())
    .addOption(portExtensionOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'convert vnaj.csv -o coil.s1p',
        'convert raw.s1p --cal bench.cal -o coil.csv --decimal-comma',
        'convert TRACE01.CSV --columns r-x -o coil.s1p',
      ),
    )
    .action((file: string, flags: Flags) =>
      runSingle(flags.json, () => convert(file, flags), describeWritten, { file }),
    );
  addSweepOptions(command);
}

async function convert(file: string, flags: Flags): Promise<Written & { file: string; format: string }> {
  const { output } = flags;
  const write = WRITERS[extname(output).toLowerCase()];
  if (!write) throw new Problem('bad-flags', 'The name after -o chooses the format: end it in .s1p or .csv.');
  await checkOutputs([output], [file, ...calibrationPaths(flags)]);
  const { portExtension = 0 } = await settingsFrom(flags);
  // A plain conversion loses no row.
  const load = await sweepLoader(flags, { zeroRows: 'keep' });
  const { sweep, format, warnings } = await load(file);
  await writeUserFile(output, write(extendPort(sweep, portExtension), flags));
  return { file, format, ...writtenFields(output, sweep, [...warnings, ...activeWarnings(sweep)]) };
}

function activeWarnings(sweep: Sweep): Warning[] {
  const points = Math.round(activeShare(sweep) * sweep.frequency.length);
  if (points === 0) return [];
  const message = `|S11| is above 1 (a negative resistance) at ${points} of ${sweep.frequency.length} points, which no passive antenna gives. The sweep is raw, or its calibration is poor.`;
  return [{ code: 'active-sweep', message }];
}
