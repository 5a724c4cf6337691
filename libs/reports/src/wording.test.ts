import { formatImpedance, formatMeasured, formatPercent, formatReturnLoss, formatValue } from './wording';

test.each([
  [formatMeasured(3.13456e-6, 7e-9, 'H'), '3.135 µH'],
  [formatMeasured(117.37, 12, ''), '117'],
  [formatMeasured(null, null, 'Hz'), '–'],
  [formatValue(8943, ''), '8940'],
  [formatValue(NaN, 'dB'), '–'],
  [formatPercent(0.99996), '99.9 %'],
  [formatPercent(0 / 0), '–'],
  [formatImpedance({ re: 50.031, im: -0.14 }), '50.03 − j0.14 Ω'],
  [formatReturnLoss(9.93), '9.9 dB'],
  [formatReturnLoss(200), 'over 60 dB'],
])('%s is written as %s', (actual, expected) => expect(actual).toBe(expected));
