import { routes } from '@coilbench/api';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { removeFolder, runCoilbench, scratchFolder, startSystem } from '../testing/system';
import { readHistory } from './history';

const RELEASED = join(__dirname, 'released');

test.each(readdirSync(RELEASED))('a backup written by version %s opens whole', async (version) => {
  const shown = JSON.parse(readFileSync(join(RELEASED, version, 'shown.json'), 'utf8'));
  const data = scratchFolder();
  const backup = join(RELEASED, version, 'backup.coilbench');
  expect(await runCoilbench(['restore', backup, '--data', data, '--json'])).toMatchObject({
    json: [{ skipped: [] }],
  });
  const system = await startSystem({ data });
  try {
    expect(await readHistory(system.client)).toMatchObject(shown);
    for (const { id, status } of shown.measurements) {
      const report = await system.client.send(routes.reportPdf, { params: { id } });
      expect(await report.text()).toMatch(/^%PDF/);
      expect(await system.client.call(routes.reanalyse, { params: { id } })).toMatchObject({ status });
    }
  } finally {
    await system.stop();
    removeFolder(data);
  }
});
