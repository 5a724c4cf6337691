import { seededRandom } from '@coilbench/numerics';
import { complex, linearGrid } from '@coilbench/rf';
import {
  attachedDevice,
  behindLine,
  boardDevice,
  cardDevice,
  COIL_FAMILIES,
  coilDevice,
  matchBoard,
  NFC_CARRIER,
  randomBoard,
  trueBestMatch,
  trueCoil,
  trueDampedQ,
  trueReturnLoss,
} from '.';

const PLAIN = { inductance: 1.5e-6, capacitance: 8e-12, dcResistance: 1.4 };

test('a plain coil has the textbook impedance and self-resonance, and its values are found again', () => {
  expect(coilDevice(PLAIN)(NFC_CARRIER)).toEqual({ re: expect.closeTo(1.68, 2), im: expect.closeTo(140, 1) });
  const { inductance, resistance, selfResonance } = trueCoil(coilDevice(PLAIN));
  expect([inductance / 1.5e-6, resistance / 1.4, selfResonance / 45.944e6]).toEqual(
    Array(3).fill(expect.closeTo(1, 3)),
  );
});

test('the skin effect leaves R alone at low frequencies, and then adds R and X alike as √f', () => {
  const wire = coilDevice({ inductance: 0, capacitance: 0, dcResistance: 1, skinFrequency: 1e6 });
  expect(wire(1e3).re).toBeCloseTo(1, 4);
  expect(wire(100e6)).toEqual({ re: expect.closeTo(10, 4), im: expect.closeTo(10, 4) });
});

test('a quarter-wave line inverts its load', () => {
  const seen = behindLine(() => complex.of(100), 1 / (4 * NFC_CARRIER))(NFC_CARRIER);
  expect(seen).toEqual({ re: expect.closeTo(25, 6), im: expect.closeTo(0, 6) });
});

test('a card at resonance adds k²·Q·ωL to its loop', () => {
  const loop = { inductance: 1e-6, capacitance: 0, dcResistance: 0 };
  const { re, im } = cardDevice({ resonance: NFC_CARRIER, q: 20, coupling: 0.1, chipShare: 0.5, loop })(
    NFC_CARRIER,
  );
  expect(im).toBeCloseTo(85.2, 1);
  expect(re / (0.01 * 20 * 85.2)).toBeCloseTo(1, 2);
});

test("matchBoard gives the exact parts for NXP's AN11740 example", () => {
  const coil = coilDevice({ inductance: 1533e-9, capacitance: 0.1e-12, dcResistance: 3 });
  const parts = matchBoard(coil, { topology: 'symmetric', l0: 470e-9, c0: 124e-12, rq: 1.1 }, 20)!;
  expect([parts.c1 * 1e12, parts.c2 * 1e12]).toEqual([expect.closeTo(41.8, 1), expect.closeTo(126, 1)]);
  expect(trueReturnLoss(boardDevice(coil, parts), 20)).toBeGreaterThan(100);
});

test('the damped Q of a coil without capacitance is ωL/R', () => {
  expect(trueDampedQ(coilDevice({ ...PLAIN, capacitance: 0 }), 3.6)).toBeCloseTo(127.8 / 5, 2);
});

test.each(Object.entries(COIL_FAMILIES))(
  '%s coils are passive, and inductive at the carrier',
  (_, family) => {
    for (let seed = 0; seed < 20; seed++) {
      const coil = family(seededRandom(seed));
      expect(Math.min(...linearGrid(1e5, 3e8, 100).map((hertz) => coil(hertz).re))).toBeGreaterThan(0);
      expect(coil(NFC_CARRIER).im).toBeGreaterThan(20);
    }
  },
);

test('a random board is matched as designed, and detuned as built', () => {
  const { coil, nominal, actual, flaws } = randomBoard(seededRandom(3), { tolerance: 0.05 });
  expect(trueReturnLoss(boardDevice(coilDevice(coil), nominal))).toBeGreaterThan(100);
  expect(trueReturnLoss(boardDevice(coilDevice(coil), actual, flaws))).toBeLessThan(30);
});

test('the preset boards are tuned, untuned and detuned as their names say', () => {
  expect(trueReturnLoss(attachedDevice({ preset: 'board' }))).toBeGreaterThan(30);
  expect(trueReturnLoss(attachedDevice({ preset: 'untuned-board' }))).toBeLessThan(12);
  const detuned = attachedDevice({ preset: 'resonator', detune: 0.05 });
  expect(trueBestMatch(detuned, 10e6, 20e6) / NFC_CARRIER).toBeCloseTo(1.05, 2);
});
