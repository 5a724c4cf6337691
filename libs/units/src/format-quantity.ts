const PREFIXES = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];
const UNPREFIXED = PREFIXES.indexOf('');

/** Engineering notation, such as `1.52 µH`. A missing or non-finite value shows as a dash, never as NaN. */
export function formatQuantity(value: number | null | undefined, unit: string, digits = 3): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  if (value === 0) return `0 ${unit}`.trim();
  // Round first, so that 999.96 becomes 1.00 k and not 1000.
  const rounded = Number(value.toPrecision(digits));
  const exponent = Number(rounded.toExponential().split('e')[1]);
  const step = Math.min(Math.max(Math.floor(exponent / 3), -UNPREFIXED), PREFIXES.length - 1 - UNPREFIXED);
  const decimals = Math.min(Math.max(digits - 1 - (exponent - 3 * step), 0), 20);
  return `${(rounded / 1000 ** step).toFixed(decimals)} ${PREFIXES[step + UNPREFIXED]}${unit}`.trim();
}

/** Like `formatQuantity` without trailing zeros, for nominal values: `22 pF`, `13.56 MHz`. */
export function formatNominal(value: number | null | undefined, unit: string, digits = 6): string {
  return formatQuantity(value, unit, digits)
    .replace(/(\.\d*?)0+(?=\D|$)/, '$1')
    .replace(/\.(?=\D|$)/, '');
}
