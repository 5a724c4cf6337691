import { setImmediate as nextTurn } from 'node:timers/promises';
import { SharedReads } from './shared-reads';

test('callers share a read, but none gets a value from before its call', async () => {
  const reads = new SharedReads();
  let stored = 'old';
  let finish;
  const read = jest.fn(() => {
    const seen = stored;
    return new Promise((resolve) => (finish = () => resolve(seen)));
  });
  const early = [reads.get('a', read), reads.get('a', read)];
  await nextTurn();
  stored = 'new';
  const late = [reads.get('a', read), reads.get('a', read)];
  finish();
  await nextTurn();
  finish();
  expect(await Promise.all([...early, ...late])).toEqual(['old', 'old', 'new', 'new']);
  expect(read).toHaveBeenCalledTimes(2);
});

test('a failure touches neither other keys nor later reads', async () => {
  const reads = new SharedReads();
  const [failing, other] = [
    reads.get('a', () => Promise.reject(new Error('away'))),
    reads.get('b', async () => 2),
  ];
  await expect(failing).rejects.toThrow('away');
  expect([await other, await reads.get('a', async () => 1)]).toEqual([2, 1]);
});
