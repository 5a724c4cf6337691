import { join } from 'node:path';
import { removeFolder, scratchFolder } from '../testing/system';
import { expectInstallationToWork, INSTALL_TIMEOUT, packInto } from './installation';

const scratch = scratchFolder();
afterAll(() => removeFolder(scratch));

test(
  'the packed tarball works outside the checkout, in a private folder with a space in its name',
  async () => expectInstallationToWork(await packInto(scratch), join(scratch, 'my programs')),
  INSTALL_TIMEOUT,
);
