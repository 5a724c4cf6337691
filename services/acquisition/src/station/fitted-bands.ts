import { HIGH_BAND, LOW_BAND, TUNING_BAND, type Band, type Span } from '@coilbench/rf';

const MIN_POINTS = 50;

/** The low and high bands for a coil, and the tuning band between them, so that one calibration serves all work. */
export function classicBands(range: Span): Band[] {
  return [LOW_BAND, TUNING_BAND, HIGH_BAND].map((band) => fitBand(band, range));
}

/** A band that starts too low moves up. One that ends too high is cut, and keeps its spacing. */
export function fitBand(band: Band, range: Span): Band {
  const width = band.stop - band.start;
  const start = Math.max(band.start, range.start);
  const stop = Math.min(start + width, range.stop);
  const points = Math.round((band.points * (stop - start)) / width);
  return { ...band, start, stop, points: Math.max(points, Math.min(MIN_POINTS, band.points)) };
}
