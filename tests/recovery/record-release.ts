// npm run record-backup adds this version to released/. What is there already is never written again.
import { VERSION } from '@coilbench/runtime';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drained } from '../testing/stores';
import { startSystem } from '../testing/system';
import { makeHistory, readHistory } from './history';

test(`records a backup of version ${VERSION}, and what the API shows of it`, async () => {
  const folder = join(__dirname, 'released', VERSION);
  mkdirSync(folder);
  const system = await startSystem();
  try {
    await makeHistory(system.client);
    await drained(system);
    const backup = await system.run('backup', '-o', join(folder, 'backup.coilbench'), '--data', system.data);
    expect(backup.status).toBe(0);
    writeFileSync(join(folder, 'shown.json'), `${JSON.stringify(await readHistory(system.client))}\n`);
  } finally {
    await system.stop();
  }
});
