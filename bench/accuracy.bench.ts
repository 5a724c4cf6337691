import { printCoilCoverage, printCoilFamilies, printMethods } from './accuracy/coils';
import { TRIALS } from './accuracy/figures';
import { printMistakes } from './accuracy/mistakes';
import { printResonances } from './accuracy/resonances';

/** Results against the truth of simulated antennas. Seeded, so every run prints the same. */
export function run(): Promise<void> {
  console.log(`Every row stands for ${TRIALS} simulated antennas.\n`);
  printCoilFamilies();
  printMethods();
  printCoilCoverage();
  printResonances();
  printMistakes();
  return Promise.resolve();
}
