import { complex, linearGrid, MAX_SWEEP_POINTS, pointAt, reflectionOf, sweepOf } from '@coilbench/rf';
import { readSweepFile, writeTouchstone } from '..';
import { codesOf, COIL, expectSweep, problemOf, read, rows } from '../testing/files';

const RI = rows(({ f, re, im }) => `${f} ${re} ${im}`);
const PLAIN = `# Hz S RI R 50\n${RI}`;
const against75 = ({ r, x }) => reflectionOf(complex.of(r, x), 75);

describe('reads the same coil from', () => {
  test.each([
    ['the defaults', `#\n${rows(({ f, mag, deg }) => `${f / 1e9} ${mag} ${deg}`)}`],
    [
      'options in any order and case',
      `! a\n  #r 50.0 db KHZ s ! b\n! c\n${rows(({ f, db, deg }) => `${f / 1e3} ${db} ${deg}`)}`,
    ],
    [
      'tabs, CRLF, trailing comments and no final line break',
      `# Hz S RI\n${rows(({ f, re, im }) => `\t${f}\t${re}\t${im} ! ok \r`)}`.trimEnd(),
    ],
    ['long exponents', `# Hz S RI R 50\n${rows(({ f, re, im }) => `+${f / 1e7}E+007 ${re}E0 ${im}`)}`],
    ['decimal commas', `# Hz S RI R 50,0\n${RI.replaceAll('.', ',')}`],
    ['commas between the numbers', `# Hz S RI R 50\n${RI.replaceAll(' ', ', ')}`],
    ['a spreadsheet', `# Hz S RI R 50,,\n${RI.replaceAll(' ', ',')}`],
    ['a model with variables named like parameters', `! Parameters = {z0=1.6; s12=0.3}\n${PLAIN}`],
    ['a reference of 75 Ω', `# Hz S RI R 75\n${rows((p) => `${p.f} ${against75(p).re} ${against75(p).im}`)}`],
    ['normalised Z', `# Hz Z RI R 75\n${rows(({ f, r, x }) => `${f} ${r / 75} ${x / 75}`)}`],
    ['normalised Y', `# Hz Y RI R 75\n${rows(({ f, g, b }) => `${f} ${g * 75} ${b * 75}`)}`],
    [
      'version 2 Y in siemens',
      `[Version] 2.0\n# Hz Y RI R 75\n[Network Data]\n${rows(({ f, g, b }) => `${f} ${g} ${b}`)}[End]\nlater words`,
    ],
    [
      'version 2 with its own reference and split rows',
      `[Version] 2.1\n# Hz S RI R 50\n[Number of Ports] 1\n[Begin Information]\nany 1 2\n[End Information]\n[Reference]\n75\n[Network Data]\n${rows((p) => `${p.f}\n${against75(p).re} ${against75(p).im}`)}`,
    ],
    [
      'a two-port with noise rows',
      `# Hz S RI\n${rows(({ f, re, im }) => `${f} ${re} ${im} 0 0 0 0 0 0`)}2e6 0.7 0.6 69 0.3\n30e6 1 0.4 -33 0.4\n`,
    ],
    [
      'a two-port with -inf dB',
      `# Hz S DB\n${rows(({ f, db, deg }) => `${f} ${db} ${deg} -inf 0 -inf 0 nan nan`)}`,
    ],
  ])('%s', (_, text) => {
    const file = read(text, 'COIL.S1P');
    expectSweep(file.sweep);
    expect(file.warnings).toEqual([]);
  });

  test.each(['utf16le', 'latin1', 'utf8'] as const)('text in %s', (encoding) => {
    for (const mark of encoding === 'latin1' ? [''] : ['', '\ufeff']) {
      expectSweep(readSweepFile(Buffer.from(`${mark}! 25 °C\n${PLAIN}`, encoding), 'any.txt').sweep);
    }
  });

  test('port 2 on request, from a wrapped or triangular matrix too', () => {
    const wrapped = `# Hz S RI\n${rows(({ f, re, im }) => `${f} 0.1 0 0 0\n 0 0 ${re} ${im}`)}`;
    const lower = `[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Matrix Format] Lower\n${rows(({ f, re, im }) => `${f} 0.1 0 0 0 ${re} ${im}`)}`;
    for (const text of [wrapped, lower]) expectSweep(read(text, 'a.s2p', { port: 2 }).sweep);
  });

  test('no option line, with the columns and the unit given', () => {
    const file = read(
      rows(({ f, r, x }) => `${f / 1e6} ${r} ${x}`),
      'a.s1p',
      { columns: 'r-x', frequencyUnit: 'MHz' },
    );
    expectSweep(file.sweep);
    expect(file.warnings).toEqual([]);
  });
});

test.each([
  [
    'Z of a 100 Ω shunt',
    '[Version] 2.0\n# Hz Z RI\n[Number of Ports] 2\n1 100 0 100 0 100 0 100 0\n',
    100 / 3,
  ],
  ['Y of a 100 Ω series resistor', '# Hz Y RI R 100\n1 1 0 -1 0 -1 0 1 0\n', 150],
  ['S of a through at 75 Ω', '# Hz S RI R 75\n1 0 0 1 0 1 0 0 0\n', 50],
])('ends the other port in 50 Ω: %s', (_, text, ohms) => {
  expect(read(text, 'a.s2p').sweep.re[0]).toBeCloseTo((ohms - 50) / (ohms + 50), 12);
});

test.each([
  ['! power wave definition', -10],
  ['', 10],
])('honours port impedances in comments under "%s"', (comment, reactance) => {
  const file = read(`${comment}\n# GHz S RI\n1 0 0\n! Port Impedance30 10\n`, 'a.s1p');
  const { re, im } = reflectionOf(complex.of(30, reactance));
  expect(pointAt(file.sweep, 0)).toEqual({ re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) });
  expect(codesOf(file)).toEqual(['reference-in-comments']);
});

describe('warns of', () => {
  test.each([
    ['rows-sorted', `# Hz S RI\n${RI.trim().split('\n').reverse().join('\n')}\n`],
    ['repeated-frequencies', `${PLAIN}23000000 0.5 0.5\n`],
    ['zero-rows', `${PLAIN}25000000 0.0 0.0`],
    ['zero-rows', `${PLAIN}0 0\n`],
    ['zero-rows', `# Hz S DB\n${rows(({ f, db, deg }) => `${f} ${db} ${deg}`)}25e6 0 0\n`],
    ['transmission-comment', `! Antenna of a Galaxy S21\n${PLAIN}`],
    ['transmission-comment', `${PLAIN}! This is S21\n`],
    ['other-reference-in-comment', `! Reference impedance: 75 ohm\n${PLAIN}`],
    ['no-option-line', rows(({ f, mag, deg }) => `${f / 1e9} ${mag} ${deg}`)],
  ])('%s', (code, text) => {
    const file = read(text, 'a.s1p');
    expectSweep(file.sweep);
    expect(codesOf(file)).toEqual([code]);
  });
});

test('keeps the zeros of an ideal load, and others on request', () => {
  expect(read(`# Hz S RI\n${rows(({ f }) => `${f} 0 0`)}`).warnings).toEqual([]);
  expect(read(`${PLAIN}25e6 0 0\n`, 'a.s1p', { zeroRows: 'keep' }).sweep.re).toHaveLength(13);
});

const fixed = (format) =>
  `# Hz S RI\n${rows(({ f, re, im }) => `${f} ${format(re)} ${format(im)}`)}`.trimEnd();

test.each([
  [' \n', /^empty-file/],
  ['# Hz S RI R 50\n', /^cut-off-file.*no data/],
  [`${PLAIN}25000000 0.5`, /^cut-off-file.*line 14, has 2 of 3/],
  [PLAIN.slice(0, -9), /^cut-off-file.*last number/],
  [fixed((value) => value.toFixed(6)).slice(0, -1), /^cut-off-file.*last number/],
  [fixed((value) => value.toExponential(6)).slice(0, -3), /^cut-off-file.*last number/],
  [`[Version] 2.0\n[Number of Frequencies] 20\n${PLAIN}`, /^cut-off-file.*declares 20 points but holds 12/],
  [`# Hz S RI\n1 0.5 0.5\n2 0.5\n3 0.5 0.5\n`, /^bad-row: Line 3 has 2 numbers/],
  [`${PLAIN}25e6 0x10 0\n`, /^bad-number: Line 14 has "0x10"/],
  [`${PLAIN}25e6 nan 0\n`, /^bad-number: Line 14/],
  [`${PLAIN}25,000 0.5 0.5\n`, /^ambiguous-number/],
  [`${PLAIN}-1 0.5 0.5\n`, /^bad-frequency: Line 14/],
  [`# Hz S MA\n${RI}`, /^negative-magnitude/],
  [`# Hz S DB\n${rows(({ f, db }) => `${f} ${db} 0`)}`, /^magnitude-only/],
  [`# Hz H RI\n${RI}`, /^bad-touchstone.*"H"/],
  [`# Hz S RI R 0\n${RI}`, /^bad-touchstone.*reference/],
  [`${PLAIN}# MHz S DB\n30 -1 20\n`, /^bad-touchstone.*joined/],
  [`!Freq\tS21:SOLT2(ON)\n${PLAIN}`, /^transmission-data/],
  [`!Data is not renormalized\n# Hz S RI\n${RI}`, /^unknown-reference/],
  [`[Version] 2.0\n[Number of Ports] 4\n${PLAIN}`, /^too-many-ports/],
  ['1000000 0.5 30\n', /^unknown-frequency-unit/],
  ['<html><body>Not found</body></html>', /^not-a-sweep/],
  ['PK\x03\x04', /^not-a-sweep.*workbook/],
])('refuses bad file %#', (text, problem) => expect(problemOf(() => read(text, 'a.s1p'))).toMatch(problem));

test("refuses a NanoVNA's empty S22", () => {
  const text = `# Hz S RI\n${rows(({ f, re, im }) => `${f} ${re} ${im} 0.1 0 0 0 0 0`)}`;
  expect(problemOf(() => read(text, 'a.s2p', { port: 2 }))).toMatch(/^empty-port/);
});

test('reads as many points as the limit, and not one more', () => {
  const text = writeTouchstone(sweepOf(linearGrid(1e6, 3e6, MAX_SWEEP_POINTS), () => complex.of(0.5, 0.25)));
  expect(read(text).sweep.frequency).toHaveLength(MAX_SWEEP_POINTS);
  expect(problemOf(() => read(`${text}4e6 0.5 0.25\n`))).toMatch(/^too-many-points/);
});

test('keeps a comment of several lines a comment', () => {
  expectSweep(
    read(writeTouchstone(COIL, ['one\n# MHz Z DB\r1 2 3', 'Measurement: S21 phone'])).sweep,
    COIL,
    0,
  );
});
