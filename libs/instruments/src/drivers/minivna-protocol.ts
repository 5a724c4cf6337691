import { complex, sweepOf, type Sweep } from '@coilbench/rf';
import { garbled, wrongInstrument } from '../line/faults';
import { optional, REPLY_MS, type Line } from '../line/line';

export const QUERY_MS = 1000;
export const SETTLE_MS = 50;
/** No command stops a sweep, so a short segment is what lets the next one start soon after a cancellation. */
export const MINIVNA_MAX_POINTS = 1200;
const POINT_MS = 7;
const MIN_POINTS_TO_JUDGE = 16;

export function sendFields(line: Line, ...fields: (number | '')[]): void {
  line.send(fields.map((field) => `${field}\r`).join(''));
}

/** Asks once a second. Undefined if the instrument never says. */
export async function readVersion(line: Line, attempts: number): Promise<string | undefined> {
  await line.drain(2 * SETTLE_MS);
  let leftoversSeen = false;
  for (let attempt = 0; attempt < attempts; attempt++) {
    sendFields(line, 9);
    const reply = await optional(line.readUntil(/\n|[^ -~\r]/, QUERY_MS));
    if (reply === undefined) continue;
    if (!reply.endsWith('\n') || reply === '\n') {
      if (leftoversSeen) throw line.unexpected(reply);
      // An abandoned sweep runs to its end, and a slow link delivers it in bursts.
      leftoversSeen = true;
      await line.drain(QUERY_MS);
      continue;
    }
    const version = reply.trim();
    if (version === '9' || version === 'ERROR') {
      throw wrongInstrument(line.device, 'not a miniVNA', 'Choose its own driver.');
    }
    // Earlier attempts may yet be answered.
    await line.drain(attempt === 0 ? SETTLE_MS : QUERY_MS);
    return version;
  }
  return undefined;
}

/** A point is four unsigned words a, b, c, d, and its raw value is (a − c)/2 + j(b − d)/2. */
export async function readSamples(
  line: Line,
  frequency: Float64Array,
  wordBytes: number,
  onPoints: (done: number) => void,
): Promise<Sweep> {
  const pointBytes = 4 * wordBytes;
  const wait = REPLY_MS + POINT_MS * frequency.length;
  const bytes = await line.readBytes(pointBytes * frequency.length, wait, (done) =>
    onPoints(Math.floor(done / pointBytes)),
  );
  await line.expectNoMore(SETTLE_MS);
  const sweep = sweepOf(frequency, (_, i) => {
    const [a, b, c, d] = [0, 1, 2, 3].map((k) => bytes.readUIntLE(i * pointBytes + k * wordBytes, wordBytes));
    return complex.of((a - c) / 2, (b - d) / 2);
  });
  const stuck = bytes.every((byte) => byte === bytes[0]);
  if (stuck || isLoudNoise(sweep, 256 ** wordBytes))
    throw garbled(line.device, 'its samples are not a sweep');
  return sweep;
}

/**
 * There is no checksum, but neighbouring points of a real sweep are alike: |Σ M[i]·conj M[i−1]| / Σ|M[i]|²
 * is near 1, against 1/√N for random bytes. A load may read as noise too, but as quiet noise.
 */
function isLoudNoise({ re, im }: Sweep, fullScale: number): boolean {
  if (re.length < MIN_POINTS_TO_JUDGE) return false;
  let [power, inPhase, quadrature] = [0, 0, 0];
  for (let i = 1; i < re.length; i++) {
    power += re[i] ** 2 + im[i] ** 2;
    inPhase += re[i] * re[i - 1] + im[i] * im[i - 1];
    quadrature += im[i] * re[i - 1] - re[i] * im[i - 1];
  }
  return Math.sqrt(power / re.length) > 0.02 * fullScale && Math.hypot(inPhase, quadrature) < 0.5 * power;
}
