import { readDesign, writeDesign } from './design-address';

const read = (search) => readDesign(new URLSearchParams(search));

test('a design survives its address exactly', () => {
  const design = {
    coil: { inductance: 1.23456789e-6, resistance: 1.4, capacitance: 0 },
    settings: {
      ...{ chip: 'PN532', topology: 'single-ended', frequency: 6.78e6, rq: 0, c0: 180e-12 },
      stock: { capacitors: [4.7e-12, 1e-9], inductors: 'E6', resistors: [2.2, 1000] },
    },
  } as const;
  expect(read(Object.entries(writeDesign(design)).filter(([, text]) => text))).toEqual({
    ...design,
    refused: [],
  });
});

test('an address can be written by hand, as on the command line', () => {
  expect(read('l=1.5u&r=1.4&c=8pF&frequency=13.56M&capacitors=22p,47p')).toEqual({
    coil: { inductance: 1.5e-6, resistance: 1.4, capacitance: 8e-12 },
    settings: { frequency: 13.56e6, stock: { capacitors: [22e-12, 47e-12] } },
    refused: [],
  });
});

test('what cannot be read is named and left out', () => {
  expect(read('l=1.5&r=2&q=lots&topology=round&inductors=E5')).toEqual({
    coil: { resistance: 2 },
    settings: {},
    refused: ['l=1.5', 'q=lots', 'topology=round', 'inductors=E5'],
  });
});
