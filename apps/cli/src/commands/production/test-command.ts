import type { Measurement, PlanVersion } from '@coilbench/api';
import { Problem } from '@coilbench/problem';
import { Option, type Command } from 'commander';
import { createInterface } from 'node:readline';
import { addImportOptions } from '../../connection/file-sender';
import { settingsFrom, writeUserFile } from '../../options';
import { printLine, runBatch, runSingle } from '../../output';
import { findBench, type Bench } from '../instruments/bench-options';
import { measureOn } from '../instruments/measure';
import { FileTester, planFrom, type TestFlags } from './file-tester';
import { formatTestLine, TestRun } from './test-run';

const FILES_UNDER_WAY = 16;

interface Flags extends TestFlags {
  junit?: string;
  instrument?: string;
  fixture?: string;
  ownCalibration?: boolean;
}

export function addTestCommand(program: Command): void {
  const fileOnly = ['date', 'simulated', 'cal', 'short', 'open', 'load'];
  const command = program
    .command('test')
    .summary('judge samples by a test plan')
    .description(
      'Import sweep files, or measure with an instrument, and give each sample a verdict. The exit status is 1 if a sample fails, and 2 if one cannot be judged.',
    )
    .argument('[files...]', 'Touchstone or CSV sweeps, in the order in which they were measured')
    .option('--plan <file>', "a test plan, which becomes the design's current one; default: the current one")
    .option('--junit <file>', 'also write the verdicts as JUnit XML')
    .option('--json', 'one JSON object per sample')
    .optionsGroup('Instead of files:')
    .addOption(
      new Option(
        '--instrument <name>',
        'measure with it; without --serial, once for each line of input',
      ).conflicts(fileOnly),
    )
    .option('--fixture <name>', "choose among the instrument's calibrations")
    .option('--own-calibration', "use the instrument's own calibration");
  addImportOptions(command)
    .addHelpText(
      'after',
      '\nExample:\n  coilbench test lot7/*.s1p --plan plan.yaml --project "Door reader" --lot 7',
    )
    .action(runTest);
}

async function runTest(files: string[], flags: Flags): Promise<void> {
  if ((files.length === 0) === (flags.instrument === undefined)) {
    throw new Problem('bad-options', 'Give either sweep files or --instrument.');
  }
  const run = new TestRun([flags.project, flags.design, flags.lot].filter(Boolean).join(' / '));
  await (flags.instrument === undefined ? testFiles(run, files, flags) : testLive(run, flags));
  if (!flags.json) printLine(`\n${run.summary()}`);
  if (flags.junit !== undefined) await writeUserFile(flags.junit, run.junit());
}

/** A bad plan or an absent system is an `error` for every file, so that no older report can be taken for this one. */
function testFiles(run: TestRun, files: string[], flags: Flags): Promise<void> {
  const prepared = FileTester.prepare(flags);
  return runBatch(files, {
    json: flags.json,
    concurrency: FILES_UNDER_WAY,
    process: (file) =>
      run.judge(file, async () => {
        const tester = await prepared;
        return [await tester.sender.result(await tester.store(file)), tester.plan];
      }),
    describe: (line) => formatTestLine(line.file, line),
  });
}

async function testLive(run: TestRun, flags: Flags): Promise<void> {
  const report = (name: string, test: () => Promise<[Measurement, PlanVersion]>): Promise<void> =>
    runSingle(
      flags.json,
      () => run.judge(name, test),
      (line) => formatTestLine(name, line),
    );
  const prepared = findBench(flags).then(async (bench) => ({ bench, plan: await planFrom(flags) }));
  const test = (serial: string | undefined) => async (): Promise<[Measurement, PlanVersion]> => {
    const { bench, plan } = await prepared;
    return [await measure(bench, { ...flags, serial }, plan), plan];
  };
  const named = flags.serial ?? flags.sample;
  if (named !== undefined) return report(named, test(flags.serial));
  // What stops every sample is told at once, not after the first scan.
  if (
    await prepared.then(
      () => false,
      () => true,
    )
  )
    return report('set-up', test(undefined));
  if (process.stdin.isTTY) console.error('Scan or type each serial, then Enter. Ctrl-D ends.');
  for await (const line of createInterface({ input: process.stdin })) {
    const serial = line.trim();
    if (serial !== '') await report(serial, test(serial));
  }
  if (run.isEmpty) {
    const remedy = 'Nothing was tested. Give --serial, or one serial on each line of input.';
    await report('set-up', () => Promise.reject(new Problem('no-serial', remedy)));
  }
}

async function measure(bench: Bench, flags: Flags, plan: PlanVersion): Promise<Measurement> {
  const { project, design, sample, serial, lot, operator, fixture, ownCalibration } = flags;
  return measureOn(bench, {
    ...{ project, design, sample, serial, lot, operator, fixture, ownCalibration },
    calibrationId: flags.calibration,
    planId: plan.id,
    settings: await settingsFrom(flags),
  });
}
