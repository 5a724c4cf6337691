import { readSweepFile } from '@coilbench/formats';
import { resultCsv } from '..';
import { reportOf, simulated, SPECIMENS } from '../testing/specimens';

const tablesOf = (csv, separator = ',') =>
  csv.split('\n\n').map((table) =>
    table
      .trimEnd()
      .split('\n')
      .map((line) => line.split(separator)),
  );
const parametersOf = (report) =>
  Object.fromEntries(tablesOf(resultCsv(report, {}))[0].map(([name, ...rest]) => [name, rest]));

describe('the CSV report', () => {
  const coil = SPECIMENS.coil();

  it('names each parameter as the JSON result does, in full precision with its unit', () => {
    const { antenna, match } = coil.measurement;
    expect(parametersOf(coil)).toMatchObject({
      simulated: ['true', ''],
      'antenna.inductance': [`${antenna.inductance}`, 'H'],
      'antenna.uncertainty.q': [`${antenna.uncertainty.q}`, ''],
      'antenna.impedance.im': [`${antenna.impedance.im}`, 'ohm'],
      'match.stock.c1.parts.0': [`${match.stock.c1.parts[0]}`, 'F'],
      'match.stock.predicted.q': [`${match.stock.predicted.q}`, ''],
      'match.stress.peakVoltage.c2': [`${match.stress.peakVoltage.c2}`, 'V'],
      'toleranceYield.tolerances.capacitors': ['0.02', ''],
    });
  });

  it('gives the verdict with limits and margins', () => {
    const report = SPECIMENS.tuning();
    expect(parametersOf(report)).toMatchObject({
      verdict: ['fail', ''],
      'checks.limit.resonance.frequency.min': ['13410000', 'Hz'],
      'checks.limit.resonance.frequency.margin': [
        `${report.measurement.resonance.frequency - 13.41e6}`,
        'Hz',
      ],
    });
  });

  it('has a row for each frequency, with decimal commas if asked', () => {
    // Γ = 0.2 + j0.4 is 50 + j50 Ω.
    const points = { frequency: Float64Array.of(1e6), re: Float64Array.of(0.2), im: Float64Array.of(0.4) };
    const [, [, row]] = tablesOf(
      resultCsv({ ...coil, sweep: { stage: 'corrected', points } }, { decimalComma: true }),
      ';',
    );
    expect(row.join()).not.toContain('.');
    const expected = [1e6, 70.7107, 45, 50, 50, 0.4472, 63.4349].map((value) => expect.closeTo(value, 3));
    expect(row.map((cell) => Number(cell.replace(',', '.')))).toEqual(expected);
  });

  it.each([false, true])('can be read back as a sweep (decimal comma: %s)', (decimalComma) => {
    const { sweep } = readSweepFile(Buffer.from(resultCsv(coil, { decimalComma })), 'report.csv', {});
    expect(sweep.frequency).toEqual(coil.sweep.points.frequency);
    sweep.im.forEach((im, i) => expect(im).toBeCloseTo(coil.sweep.points.im[i], 9));
  });

  it('keeps a name from running as a formula', () => {
    const report = reportOf(simulated('open', 1e6, 30e6), { project: '=1+1' });
    expect(parametersOf(report).project).toEqual(["'=1+1", '']);
  });
});
