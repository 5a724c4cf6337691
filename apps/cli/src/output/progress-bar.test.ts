import { ProgressBar } from './progress-bar';

jest.useFakeTimers();

function written(isTTY, milliseconds) {
  let text = '';
  const bar = new ProgressBar(4, { isTTY, write: (more) => (text += more) });
  jest.advanceTimersByTime(milliseconds);
  bar.show(1);
  bar.clear();
  return text;
}

test('shows on a terminal once the work is long, and wipes itself', () => {
  expect(written(true, 600)).toBe('\r[######..................] 1/4\r\x1b[K');
});

test('stays out of quick work and of pipes', () => {
  expect([written(true, 100), written(false, 600)]).toEqual(['', '']);
});
