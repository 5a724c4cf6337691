import { routes } from '@coilbench/api';
import { SweepAcquired } from '@coilbench/events';
import { readSweepFile } from '@coilbench/formats';
import { JobQueue } from '@coilbench/jobs';
import { z } from 'zod';
import { drained, listAll, tableContents, withStores } from '../testing/stores';
import { eventually } from '../testing/system';
import { FILES, type Load } from './load';

/** Every acknowledged sweep is stored unchanged and has exactly one result, and nothing waits for a person. */
export async function audit(system, { acknowledged, reports }: Load) {
  await drained(system);
  const listed = await listAll(system.client, routes.listMeasurements);
  expect(
    listed.map(({ sample, id, points, status }) => `${sample} ${id} ${points} ${status}`).sort(),
  ).toEqual([...acknowledged].map(([sample, { id, file }]) => `${sample} ${id} ${file.points} done`).sort());
  expect(new Set(listed.map(({ antenna }) => antenna.inductance)).size).toBe(FILES.length);
  await expectRawSweepsAndOneResultEach(system, acknowledged);
  expect(await system.client.call(routes.listParked, {})).toEqual([]);
  expect(reports).toBeGreaterThan(0);
  await expectNoReportJobLeft(system);

  const survived = await tableContents(system);
  expect((await system.run('replay')).status).toBe(0);
  expect(await tableContents(system)).toEqual(survived);
}

function expectRawSweepsAndOneResultEach(system, acknowledged: Load['acknowledged']) {
  const bytesOf = ({ frequency, re, im }) =>
    Buffer.concat([frequency, re, im].map((values) => Buffer.from(values.buffer))).toString('base64');
  const sent = new Map(
    FILES.map((file) => [file, bytesOf(readSweepFile(Buffer.from(file.text), 'coil.s1p').sweep)]),
  );
  return withStores(system, async ({ log, database }) => {
    const rows = await database
      .selectFrom('measurements')
      .innerJoin('results', 'results.measurementId', 'measurements.id')
      .select(['sample', 'rawSequence'])
      .execute();
    expect(rows.map(({ sample }) => sample).sort()).toEqual([...acknowledged.keys()].sort());
    for (const { sample, rawSequence } of rows) {
      const { data } = await log.at(SweepAcquired, rawSequence!);
      expect(data.measurement.sample).toBe(sample);
      expect(bytesOf(data.sweep)).toBe(sent.get(acknowledged.get(sample)!.file));
    }
  });
}

async function expectNoReportJobLeft({ databaseUrl, redisUrl }) {
  const queue = new JobQueue(
    { name: 'reports', data: z.unknown(), attempts: 1 },
    { databaseUrl, redisUrl },
    () => {},
  );
  try {
    await eventually(async () => expect(await queue.pending()).toBe(0), 120_000);
  } finally {
    await queue.close();
  }
}
