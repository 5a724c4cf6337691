import { complex, solveErrorTerms, sweepOf } from '@coilbench/rf';
import { readCalibrationFile, writeCalibrationCsv } from '..';
import { bytesOf, COIL, problemOf, read, rows } from '../testing/files';

const reading = (re) => sweepOf(COIL.frequency, (hertz) => complex.polar(re, -hertz / 3e7));
const bands = [
  { start: 1e6, stop: 9e6, points: 5, runs: 2 },
  { start: 11e6, stop: 23e6, points: 7, runs: 1 },
];
const FILE = {
  name: '=Bench "1", left; µ',
  instrument: 'miniVNA PRO',
  fixture: '30 cm lead',
  measuredAt: '2026-03-01T09:30:00.000Z',
  bands,
  standards: {
    short: reading(-301.5),
    open: reading(288.25),
    load: reading(3.5),
    kit: { shortResistance: 0.05, shortInductance: 1.5e-9, openCapacitance: 5e-14, loadResistance: 50.125 },
    bands: bands.map(({ start, stop }) => ({ start, stop })),
  },
};
const CSV = writeCalibrationCsv(FILE);
const TITLE = '# Calibration data for NanoVNA-Saver\n! 30 cm, 101 points\n';
const HEADER = '# Hz ShortR ShortI OpenR OpenI LoadR LoadI';
const readText = (text) => readCalibrationFile(bytesOf(text), 'bench.cal');

test.each([false, true])('reads back its own file exactly, with decimalComma %s', (decimalComma) => {
  expect(readText(writeCalibrationCsv(FILE, { decimalComma }))).toEqual({ ...FILE, warnings: [] });
});

test.each([
  [`${HEADER}\n`, ''],
  [`${HEADER} ThroughR ThroughI IsolationR IsolationI\n`, ''],
  [`${HEADER} ThroughR ThroughI ThrureflR ThrureflI IsolationR IsolationI\n`, ' 1 0 0 0 0 0'],
  ['', ''],
])('reads NanoVNA-Saver under the header %j', (header, more) => {
  const { standards } = readText(
    TITLE + header + rows(({ f }) => `${f} -0.9 0.3 0.95 -0.4 0.005 8e-03${more}`),
  );
  const last = ['short', 'open', 'load'].flatMap((name) => [standards[name].re[11], standards[name].im[11]]);
  expect(last).toEqual([-0.9, 0.3, 0.95, -0.4, 0.005, 0.008]);
  expect(standards.short.frequency).toEqual(COIL.frequency);
});

test('leads to a refusal where one standard was saved twice', () => {
  const { standards } = readText(
    `${TITLE}${HEADER}\n${rows(({ f }) => `${f} -0.9 0.3 0.05 0.02 0.005 0.008`)}`,
  );
  expect(() => solveErrorTerms(standards)).toThrow('The open and the load are nearly the same');
});

test.each([
  [CSV.replace(/[^\n]*\n$/, ''), /^cut-off-file.*declares 12 points but holds 11/],
  [CSV.replace('50.125', 'fifty'), /^bad-calibration-file.*Load resistance/],
  [CSV.replace('50.125', '50,125'), /^bad-calibration-file.*more than one value/],
  [CSV.replace('9000000,5,2', '9000000'), /^bad-calibration-file.*Band/],
  [CSV.replace('calibration,1', 'calibration,2'), /^newer-calibration/],
  [`# Hz S RI R 50\n${rows(({ f, re, im }) => `${f} ${re} ${im}`)}`, /^not-a-calibration/],
  [`${TITLE}${HEADER}\n`, /^cut-off-file/],
])('refuses bad file %#', (text, problem) => expect(problemOf(() => readText(text))).toMatch(problem));

test('is not taken for a sweep', () => expect(problemOf(() => read(CSV))).toMatch(/^not-a-sweep.*--cal/));
