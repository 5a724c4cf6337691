import { removeFolder, scratchFolder, startSystem } from '../tests/testing/system';
import { printTable } from './table';

const RUNS = 5;

async function secondsToReady(data: string): Promise<number> {
  const started = performance.now();
  const system = await startSystem({ data });
  const seconds = (performance.now() - started) / 1000;
  await system.stop();
  return seconds;
}

export async function run(): Promise<void> {
  const times = { 'new data folder': [] as number[], 'existing data folder': [] as number[] };
  for (let round = 0; round < RUNS; round++) {
    const data = scratchFolder();
    for (const seconds of Object.values(times)) seconds.push(await secondsToReady(data));
    removeFolder(data);
  }
  printTable(
    `From "coilbench up" to its printed address, ${RUNS} runs`,
    Object.entries(times).map(([start, seconds]) => ({
      Start: start,
      Fastest: `${Math.min(...seconds).toFixed(1)} s`,
      Slowest: `${Math.max(...seconds).toFixed(1)} s`,
    })),
  );
}
