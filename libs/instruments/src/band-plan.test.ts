import { linearGrid } from '@coilbench/rf';
import fc from 'fast-check';
import { splitBand } from './band-plan';
import { measureBands } from './instrument';
import { BAND } from './testing/emulated';

it('splits any band into segments within the limit that together make its grid', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 3000 }), fc.integer({ min: 3, max: 1200 }), (points, limit) => {
      const segments = splitBand({ ...BAND, points }, limit);
      expect(segments.every((segment) => segment.points >= 2 && segment.points <= limit)).toBe(true);
      const joined = segments.flatMap((segment) => [
        ...linearGrid(segment.start, segment.stop, segment.points),
      ]);
      const whole = linearGrid(BAND.start, BAND.stop, points);
      expect(joined).toHaveLength(points);
      expect(joined.every((hertz, i) => Math.abs(hertz - whole[i]) < 1e-6)).toBe(true);
    }),
    { seed: 1 },
  );
});

it.each([
  [{ start: 0 }, 'above 0 Hz'],
  [{ stop: 12e6 }, 'stop above the start'],
  [{ points: 1 }, 'at least 2'],
  [{ points: 10.5 }, 'whole number'],
  [{ points: 1e9 }, 'limit'],
  [{ runs: 0 }, 'runs'],
  [{ stop: 13e6 + 500 }, '10 Hz apart'],
])('refuses %j before it opens the port', async (change, message) => {
  const sweep = measureBands({ driver: 'minivna-tiny', device: './no-port' }, [{ ...BAND, ...change }]);
  await expect(sweep).rejects.toThrow(message);
});
