import { routes } from '@coilbench/api';
import { errorBoxOf } from '@coilbench/simulation';
import { listAll } from '../testing/stores';
import { calibrationFileOf, touchstoneOf } from '../testing/sweep-files';

const errorBox = errorBoxOf(5);
const PLAN = 'kind: coil\nlimits:\n  antenna.inductance: { min: 0.5 uH, max: 5 uH }\n';

export async function importCoil(client, query = {}, preset = 'coil') {
  const body = touchstoneOf(preset, { points: 101, ...(query.calibrationId && { errorBox }) });
  return client.call(routes.importFile, {
    query: { project: 'History', fileName: `${preset}.s1p`, simulated: true, ...query },
    body,
  });
}

/** A little of everything that a user can store. */
export async function makeHistory(client) {
  const { id: calibrationId } = await client.call(routes.importCalibration, {
    query: { name: 'Bench "A"', simulated: true },
    body: calibrationFileOf(errorBox),
  });
  const { id, projectId, designId } = await importCoil(client, { calibrationId });
  await importCoil(client, {}, 'open');
  await client.call(routes.reanalyse, { params: { id }, body: { settings: { q: 15 } } });
  await client.call(routes.updateMeasurement, {
    params: { id },
    body: { name: 'Första', notes: '<b>µ</b>' },
  });
  await client.call(routes.updateProject, {
    params: { id: projectId },
    body: { stock: { capacitors: 'E12' } },
  });
  const plan = await client.call(routes.savePlan, { params: { id: designId }, body: { yaml: PLAN } });
  for (const serial of ['1', '2', '2']) await importCoil(client, { planId: plan.id, serial, lot: 'L1' });
  await client.call(routes.createUser, {
    body: { name: 'line-1', role: 'operator', password: 'a password for tests' },
  });
  await client.call(routes.saveGeometry, {
    body: {
      name: 'Round',
      geometry: {
        outline: { shape: 'round', diameter: 0.04 },
        conductor: { kind: 'wire', diameter: 0.0005 },
        turns: 3,
      },
    },
  });
}

/** What the API shows of a system's history. */
export async function readHistory(client) {
  const measurements = await listAll(client, routes.listMeasurements, { archived: true });
  const ofEach = (items, route, query?) =>
    Promise.all(items.map(({ id }) => client.call(route, { params: { id }, query })));
  const calibrations = await listAll(client, routes.listCalibrations);
  return {
    projects: await listAll(client, routes.listProjects),
    geometries: await listAll(client, routes.listGeometries),
    users: await client.call(routes.listUsers, {}),
    calibrations,
    standards: await ofEach(calibrations, routes.getStandards),
    measurements,
    results: await ofEach(measurements, routes.listResults),
    rawSweeps: await ofEach(measurements, routes.getSweep, { stage: 'raw' }),
  };
}
