import fc from 'fast-check';
import { decodeMessage, defineEvent, encodeMessage, parseEvent, ProjectSaved, subjectOf } from '.';
import { z } from 'zod';

test('sweeps come back bit for bit, wherever the message lies in a buffer', () => {
  const property = fc.property(
    fc.float64Array({ maxLength: 50 }),
    fc.string(),
    fc.nat(7),
    (values, name, shift) => {
      const encoded = encodeMessage({ name, sweep: { re: values, im: values.subarray(1) } });
      const shifted = new Uint8Array(encoded.length + shift);
      shifted.set(encoded, shift);
      expect(decodeMessage(shifted.subarray(shift))).toEqual({
        name,
        sweep: { re: values, im: values.slice(1) },
      });
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a sweep takes eight bytes a value, and a shared grid is stored once', () => {
  const frequency = new Float64Array(1000);
  expect(encodeMessage({ short: { frequency }, open: { frequency } }).length).toBeLessThan(8100);
});

test('a file travels as bytes', () => {
  expect(decodeMessage(encodeMessage({ content: Buffer.from([0, 255]) }))).toEqual({
    content: Uint8Array.of(0, 255),
  });
});

test('text that PostgreSQL cannot store is replaced, and all other text is kept', () => {
  expect(decodeMessage(encodeMessage(['a\0b\ud800', 'Ω 📡']))).toEqual(['a\uFFFDb\uFFFD', 'Ω 📡']);
});

test('a cut-off message is refused', () => {
  expect(() => decodeMessage(encodeMessage({ re: new Float64Array(4) }).slice(0, -1))).toThrow(/cut off/);
});

test.each(['a.b', '*', '>', 'a b', ''])('"%s" cannot get into a subject', (key) => {
  expect(() => subjectOf(ProjectSaved, key)).toThrow();
});

describe('versions', () => {
  defineEvent({
    type: 'coil-wound',
    version: 2,
    schema: z.object({ turns: z.number() }),
    key: () => 'all',
    upgrade: (data) => ({ turns: data.windings }),
  });
  const envelope = {
    type: 'coil-wound',
    id: crypto.randomUUID(),
    cause: null,
    time: '2026-01-01T00:00:00Z',
    actor: 'local',
  };

  test('an old event is upgraded as it is read', () => {
    expect(parseEvent({ ...envelope, version: 1, data: { windings: 4 } })).toMatchObject({
      version: 2,
      data: { turns: 4 },
    });
  });

  test('a newer event is refused, not misread', () => {
    expect(() => parseEvent({ ...envelope, version: 3, data: { turns: 4 } })).toThrow(/newer Coilbench/);
  });
});
