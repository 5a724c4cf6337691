// Every way to install, on every supported Node: `npm run test:install`. Clones hold the last commit only.
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { removeFolder, scratchFolder } from '../testing/system';
import {
  expectInstallationToWork,
  expectProgramToWork,
  expectWebApp,
  INSTALL_TIMEOUT,
  packInto,
  run,
  userEnvironment,
  whileUp,
} from './installation';

jest.setTimeout(INSTALL_TIMEOUT);

/** Each Node with the npm that it comes with. */
const TOOLCHAINS = [
  { node: '20.19.0', npm: '10' },
  { node: '22', npm: '10' },
  { node: '24', npm: '11' },
];
const NOBODY = 65534;
const asRoot = process.getuid() === 0;

let tools, scratch;
beforeEach(() => ([tools, scratch] = [scratchFolder(), scratchFolder()]));
afterEach(() => [tools, scratch].forEach(removeFolder));

async function pathWith({ node, npm }) {
  chmodSync(tools, 0o755);
  const runtime = `node-${process.platform}-${process.arch}`;
  await run('npm', ['install', '--prefix', tools, '--no-audit', `${runtime}@${node}`, `npm@${npm}`]);
  const PATH = [join(tools, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  expect(await run('node', ['--version'], { env: { PATH } })).toMatch(`v${node}`);
  expect(await run('npm', ['--version'], { env: { PATH } })).toMatch(new RegExp(`^${npm}\\.`));
  return PATH;
}

/** Clones into a private home, and gives the options that run a command there as its owner. */
async function freshClone(uid, overrides) {
  const cwd = join(scratch, 'my clöne');
  await run('git', ['clone', '--quiet', process.cwd(), cwd]);
  if (asRoot) await run('chown', ['-R', `${uid}:${uid}`, scratch]);
  return { cwd, env: userEnvironment({ HOME: scratch, ...overrides }), ...(asRoot && { uid, gid: uid }) };
}

describe.each(TOOLCHAINS)('on Node $node', (toolchain) => {
  test('from a tarball', async () =>
    expectInstallationToWork(await packInto(scratch), scratch, { PATH: await pathWith(toolchain) }));

  test('from a git URL', async () =>
    expectInstallationToWork(`git+${pathToFileURL(process.cwd())}`, scratch, {
      PATH: await pathWith(toolchain),
    }));
});

describe('in a fresh clone', () => {
  const npmStart = (options) => whileUp('npm', ['start', '--', '--port', '0'], options, expectWebApp);
  const npmTest = (options) => run('npm', ['test', '--', 'libs/embedded'], options);

  test('"npm start" and then "npm test", on the oldest Node and with NODE_ENV=production', async () => {
    const PATH = await pathWith(TOOLCHAINS[0]);
    const options = await freshClone(process.getuid(), { PATH, NODE_ENV: 'production' });
    await npmStart(options);
    await npmTest(options);
  });

  test('"npm test" and then "npm start", as an ordinary user', async () => {
    const options = await freshClone(asRoot ? NOBODY : process.getuid(), {
      PATH: await pathWith(TOOLCHAINS[1]),
    });
    await npmTest(options);
    await npmStart(options);
  });

  test('"npm ci" and "npm run build" leave a working program', async () => {
    const options = await freshClone(process.getuid(), {});
    await run('npm', ['ci'], options);
    await run('npm', ['run', 'build'], options);
    await expectProgramToWork(join(options.cwd, 'bin', 'coilbench.js'), { ...options, cwd: scratch });
  });
});
