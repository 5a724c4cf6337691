import { routes, type Measurement } from '@coilbench/api';
import { median } from '@coilbench/numerics';
import type { Page } from 'playwright-core';
import { field, panel, see, startBrowser } from '../tests/testing/browser';
import { importPreset } from '../tests/testing/imports';
import { startSystem, type System } from '../tests/testing/system';
import { printTable } from './table';

const SIZES = [1301, 100_001];
const TARGETS = [20, 25, 30, 35, 40, 45, 55];

export async function run(): Promise<void> {
  const system = await startSystem();
  const browser = await startBrowser(system.url);
  try {
    const rows: Record<string, string>[] = [];
    for (const points of SIZES) {
      const coil = await importPreset(system, 'coil', { sweep: { points, noise: 1e-3 } });
      const page = await browser.open(`/measurements/${coil.id}`);
      const chart = panel(page, 'Measured points and fit');
      await chart.waitFor();
      const preview = await timed(page, async (target) => {
        await field(page, 'Target in Ω').fill(String(target));
        await see(page, `for a target of ${target} Ω`);
      });
      const zoom = await timed(page, () => chart.getByRole('application').press('+'));
      rows.push({
        Points: String(points),
        'Changed setting': preview,
        'Zoom step': zoom,
        'Baseline: the server stores a new result': await throughServer(system, coil),
      });
      await browser.closePages();
    }
    const title = `A simulated coil's page in Chromium without a GPU. Medians of ${TARGETS.length}, until painted; in brackets, the page's own CPU time.`;
    printTable(title, rows);
  } finally {
    await browser.stop();
    await system.stop();
  }
}

async function timed(page: Page, act: (target: number) => Promise<unknown>): Promise<string> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async (): Promise<number> => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
  const [elapsed, spent]: number[][] = [[], []];
  for (const target of TARGETS) {
    const [before, start] = [await busy(), performance.now()];
    await act(target);
    await page.evaluate('new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))');
    elapsed.push(performance.now() - start);
    spent.push((await busy()) - before);
  }
  return `${median(elapsed).toFixed(0)} ms (${median(spent).toFixed(0)} ms)`;
}

/** What a page without a preview would wait for, before it could start to draw. */
async function throughServer({ client }: System, { id }: Measurement): Promise<string> {
  const elapsed: number[] = [];
  for (const target of TARGETS) {
    const start = performance.now();
    await client.call(routes.reanalyse, { params: { id }, body: { settings: { target } } });
    elapsed.push(performance.now() - start);
  }
  return `${median(elapsed).toFixed(0)} ms`;
}
