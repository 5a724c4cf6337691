import { readSweepFile } from '@coilbench/formats';
import { readRefusal } from './read-refusal';

function refusalOf(text: string, name: string) {
  try {
    readSweepFile(new TextEncoder().encode(text), name);
  } catch (error) {
    return readRefusal(error);
  }
}

test.each([
  ['1000000,1.2,13\n2000000,1.3,26\n', 'a.csv', 'Say so with “Columns”, or export'],
  ['Frequency,R,X\n13.5,1.2,130\n13.6,1.2,131\n', 'a.csv', 'Give “Frequency unit”, or head'],
  ['1000000 0.9 10\n2000000 0.9 20\n', 'a.s1p', 'give “Frequency unit” and “Columns”.'],
])('the refusal of %j names a field, not a flag', (text, name, remedy) => {
  expect(refusalOf(text, name)).toContain(remedy);
  expect(refusalOf(text, name)).not.toContain('--');
});
