import type { CsvCell } from '@coilbench/formats';

/** The names of each unit's quantities. The last name in a path that has a unit decides. */
const NAMES = {
  H: 'inductance l0 inductors',
  F: 'capacitance addedCapacitance c0 c1 c2 strayC0 strayC1 strayC2 capacitors',
  ohm: 'resistance impedance rq target resistors',
  Hz: 'frequency selfResonance cutoff start stop',
  dB: 'returnLoss returnLossNow minReturnLoss',
  s: 'delay portExtension',
  V: 'supply',
  A: 'driverCurrent coilCurrent',
  W: 'rqPower',
};
const UNITS = new Map(
  Object.entries(NAMES).flatMap(([unit, names]) => names.split(' ').map((name) => [name, unit] as const)),
);

/** Groups whose members are named after parts or quantities, but are not their values in SI units. */
const GROUP_UNITS = new Map([
  ['peakVoltage', 'V'],
  ['tolerances', ''],
  ['parameters', ''],
]);

/** A row of name, value and unit for each value, named by its dotted path. */
export function parameterRows(value: unknown, path: string[] = []): CsvCell[][] {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') {
    return [[path.join('.'), value as CsvCell, typeof value === 'number' ? unitOf(path) : '']];
  }
  return Object.entries(value).flatMap(([key, inner]) => parameterRows(inner, [...path, key]));
}

function unitOf(path: string[]): string {
  const group = GROUP_UNITS.get(path.at(-2) ?? '');
  return group ?? UNITS.get(path.findLast((name) => UNITS.has(name)) ?? '') ?? '';
}
