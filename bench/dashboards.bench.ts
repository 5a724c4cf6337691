import { routes, ApiClient } from '@coilbench/api';
import { median } from '@coilbench/numerics';
import { Database } from '@coilbench/read-model';
import { strictEqual } from 'node:assert';
import { printTable } from './table';
import {
  DAYS,
  foundProjects,
  growHistory,
  OUTLIER_RESONANCE,
  OUTLIERS,
  PROJECTS,
} from './dashboards/history';
import { withSystem, type BenchSystem } from './system';

const SIZES = [100_000, 1_000_000];
const REPEATS = 21;
/** A question that takes long is not asked that often. */
const BUDGET_MS = 5000;

export function run(): Promise<void> {
  return withSystem(measure);
}

async function measure({ url, databaseUrl }: BenchSystem): Promise<void> {
  const client = new ApiClient(url);
  const database = new Database(databaseUrl);
  try {
    const projectId = await foundProjects(client);
    const questions = Object.entries(questionsTo(client, projectId));
    const times = questions.map((): number[] => []);
    for (const [i, size] of SIZES.entries()) {
      await growHistory(database, SIZES[i - 1] ?? PROJECTS, size);
      await checkAnswers(client, projectId, size);
      for (const [q, [, ask]] of questions.entries()) times[q].push(await medianTime(ask));
    }
    printTable(
      `Median time over HTTP. Simulated results over ${DAYS} days in ${PROJECTS} projects; the one asked about holds half.`,
      questions.map(([question], q) => ({
        Question: question,
        ...Object.fromEntries(SIZES.map((size, i) => [`${size} results`, `${times[q][i].toFixed(1)} ms`])),
        Ratio: (times[q][1] / times[q][0]).toFixed(2),
      })),
    );
  } finally {
    await database.destroy();
  }
}

function questionsTo(client: ApiClient, projectId: string): Record<string, () => Promise<unknown>> {
  const params = { id: projectId };
  const daysAgo = (days: number): string => new Date(Date.now() - days * 86_400_000).toISOString();
  return {
    Overview: () => client.call(routes.getOverview, {}),
    'Drift chart': () => client.call(routes.getChart, { params }),
    'Drift chart of 90 days': () => client.call(routes.getChart, { params, query: { from: daysAgo(90) } }),
    'History, newest page': () => client.call(routes.listMeasurements, { query: { projectId } }),
    'History, a page a year back': () =>
      client.call(routes.listMeasurements, { query: { projectId, to: daysAgo(365) } }),
    'Search for an old serial (reads every result)': () =>
      client.call(routes.listMeasurements, { query: { search: 'S100999' } }),
    'Drift chart of one station (reads every result)': () =>
      client.call(routes.getChart, { params, query: { station: 'bench-1' } }),
    'Statistics of a week (reads every result)': () =>
      client.call(routes.getStatistics, { params, query: { from: daysAgo(7) } }),
    'Statistics of all time (reads every result)': () => client.call(routes.getStatistics, { params }),
  };
}

/** A quick answer counts only if it is whole. */
async function checkAnswers(client: ApiClient, id: string, size: number): Promise<void> {
  const { items } = await client.call(routes.getOverview, {});
  strictEqual(
    items.reduce((sum, { count }) => sum + count, 0),
    size,
  );
  const { count, points } = await client.call(routes.getChart, { params: { id } });
  strictEqual(count, items[0].count);
  strictEqual(points.filter(({ value }) => value === OUTLIER_RESONANCE).length, OUTLIERS);
}

async function medianTime(ask: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (
    const deadline = performance.now() + BUDGET_MS;
    times.length < REPEATS && performance.now() < deadline;
  ) {
    const started = performance.now();
    await ask();
    times.push(performance.now() - started);
  }
  return median(times);
}
