import { formatChange, formatImpedance, formatMeasured, formatReturnLoss, formatValue } from './format-value';

test.each([
  [formatValue(-1.5e-6, 'H'), '−1.50 µH'],
  [formatValue(8943, ''), '8943'],
  [formatValue(0.004, 'dB'), '0.0040 dB'],
  [formatValue(-1e-9, '°'), '0.0000°'],
  [formatValue(NaN, 'dB'), '–'],
  [formatValue(0.975, '%'), '97.5 %'],
  [formatValue(0.99996, '%'), '99.9 %'],
  [formatValue(1, '%'), '100 %'],
  [formatChange(172e3, 'Hz'), '+172 kHz'],
  [formatChange(-0.012, '%', 2), '−1.2 %'],
  [formatChange(0, 'F'), '0 F'],
  [formatMeasured(3.13456e-6, 7e-9, 'H'), '3.135 µH'],
  [formatMeasured(117.37, 12, ''), '117'],
  [formatMeasured(null, null, 'Hz'), '–'],
  [formatImpedance({ re: 50.031, im: -0.14 }), '50.0 − j0.1 Ω'],
  [formatImpedance({ re: 50, im: -0.01 }), '50.0 + j0.0 Ω'],
  [formatImpedance({ re: 12_340, im: 560 }), '12.3 + j0.6 kΩ'],
  [formatImpedance({ re: 1e15, im: 0 }), 'over 1 MΩ'],
  [formatReturnLoss(9.93), '9.9 dB'],
  [formatReturnLoss(200), 'over 60 dB'],
])('%s is written as %s', (actual, expected) => expect(actual).toBe(expected));
