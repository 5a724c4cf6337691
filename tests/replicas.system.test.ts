import { routes } from '@coilbench/api';
import { errorBoxOf } from '@coilbench/simulation';
import { startSeparateServices } from './testing/separate-services';
import { drained, listAll, tableContents } from './testing/stores';
import { calibrationFileOf, touchstoneOf } from './testing/sweep-files';
import { startSystem } from './testing/system';

const REPLICAS = { calibration: 2, analysis: 3, reporting: 2 };
const errorBox = errorBoxOf(11);
const files = Array.from({ length: 150 }, (_, seed) =>
  touchstoneOf(seed % 10 ? 'coil' : 'open', { errorBox, noise: 0.001, random: seed }),
);

/** Imports every file at once, and gives all that does not depend on ids and times. */
async function resultsOn(system) {
  const { client } = system;
  const calibration = await client.call(routes.importCalibration, { body: calibrationFileOf(errorBox) });
  const query = { project: 'Replicas', fileName: 'coil.s1p', calibrationId: calibration.id, wait: false };
  await Promise.all(
    files.map((body, i) => client.call(routes.importFile, { query: { ...query, sample: `${i}` }, body })),
  );
  await drained(system);
  return (await listAll(client, routes.listMeasurements))
    .map(({ sample, status, antenna, match, error }) => ({ sample, status, antenna, match, error }))
    .sort((a, b) => a.sample - b.sample);
}

test('several replicas share the work, and give the same results as one', async () => {
  const single = await startSystem();
  const expected = await resultsOn(single).finally(single.stop);
  expect(new Set(expected.map(({ antenna }) => antenna?.inductance)).size).toBeGreaterThan(100);

  const system = await startSeparateServices(REPLICAS, { COILBENCH_LOG_LEVEL: 'debug' });
  try {
    expect(await resultsOn(system)).toEqual(expected);
    for (const { running } of system.services.filter(({ name }) => name in REPLICAS))
      expect(running.output.stderr).toMatch(/"consumer":"\w+-sweep-.*"event handled"/);

    const written = await tableContents(system);
    expect(written.results).toHaveLength(files.length);
    expect((await system.run('replay')).status).toBe(0);
    expect(await tableContents(system)).toEqual(written);
  } finally {
    await system.stop();
  }
}, 400_000);
