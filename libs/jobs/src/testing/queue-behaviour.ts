import { Problem } from '@coilbench/problem';
import { buildSync } from 'esbuild';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { JobQueue, type JobStore } from '..';
import { numberedJob } from './numbered-job';

export interface StoreUnderTest {
  store(): JobStore;
  kill(): Promise<void>;
  restart(): Promise<void>;
}

async function until(condition: () => unknown) {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Never true: ${condition}`);
    await sleep(25);
  }
}

const reaches = (queue, id, state) =>
  until(async () => (await queue.status(id).catch(() => ({}))).state === state);

/** What a queue must do, on either store. */
export function describeQueue(server: StoreUnderTest) {
  let queues = [];
  const open = (name) => {
    queues.push(new JobQueue(numberedJob(name), server.store(), () => undefined));
    return queues.at(-1);
  };
  afterEach(async () => {
    await Promise.all(queues.map((queue) => queue.close()));
    queues = [];
  });

  it('runs each job once among replicas, however often it is added', async () => {
    const replicas = [open('shared'), open('shared')];
    const done = [];
    for (const queue of replicas) queue.work(async ({ n }) => void done.push(n));
    for (let n = 0; n < 10; n++) await Promise.all(replicas.map((queue) => queue.add(`job-${n}`, { n })));
    await until(async () => (await replicas[0].pending()) === 0);
    expect(done.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(await replicas[1].status('job-3')).toEqual({ state: 'done' });
    expect(await replicas[1].status('never-added')).toEqual({ state: 'unknown' });
  });

  it('tries again after an error, but not after a problem with the job itself', async () => {
    const queue = open('retries');
    const tries = [0, 0];
    queue.work(async ({ n }) => {
      tries[n]++;
      if (n === 1) throw new Problem('bad', 'It cannot be done.');
      if (tries[n] === 1) throw new Error('hiccup');
    });
    await queue.add('flaky', { n: 0 });
    await queue.add('hopeless', { n: 1 });
    await reaches(queue, 'flaky', 'done');
    expect(await queue.status('hopeless')).toMatchObject({
      state: 'failed',
      error: { code: 'bad', kind: 'invalid', message: 'It cannot be done.' },
    });
    expect(tries).toEqual([2, 1]);
  });

  it('forgets old finished jobs', async () => {
    const queue = open('retention');
    queue.work(async () => undefined);
    for (let n = 0; n < 205; n++) await queue.add(`job-${n}`, { n });
    await reaches(queue, 'job-204', 'done');
    expect(await queue.status('job-0')).toEqual({ state: 'unknown' });
  });

  it('repeats a schedule until it is removed', async () => {
    const queue = open('schedules');
    let runs = 0;
    queue.work(async () => void runs++);
    await queue.schedule('often', { every: 100 }, { n: 0 });
    await until(() => runs >= 3);
    expect(await queue.scheduleIds()).toEqual(['often']);
    await queue.unschedule('often');
    await until(async () => (await queue.pending()) === 0);
    expect(await queue.scheduleIds()).toEqual([]);
  });

  it('takes over the job of a worker that was killed', async () => {
    const outfile = join('.nx', 'programs', `doomed-worker-${process.pid}.js`);
    const entryPoints = [join(__dirname, 'doomed-worker.ts')];
    buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node' });
    const doomed = fork(outfile, ['orphans', JSON.stringify(server.store())]);
    const queue = open('orphans');
    try {
      await Promise.all([once(doomed, 'message'), queue.add('orphan', { n: 7 })]);
    } finally {
      doomed.kill('SIGKILL');
    }
    const done = [];
    queue.work(async ({ n }) => void done.push(n));
    await reaches(queue, 'orphan', 'done');
    expect(done).toEqual([7]);
  });

  it('refuses jobs while the store is down, and loses none over its crash', async () => {
    const running = open('running');
    const done = [];
    running.work(async ({ n }) => void done.push(n));
    await running.add('before', { n: 1 });
    await reaches(running, 'before', 'done');
    const idle = open('waiting');
    await idle.add('waiting', { n: 2 });

    await server.kill();
    await expect(running.add('during', { n: 0 })).rejects.toMatchObject({ kind: 'unavailable' });
    await idle.close();
    const startedDuringOutage = open('waiting');
    startedDuringOutage.work(async ({ n }) => void done.push(n));
    await server.restart();

    await reaches(startedDuringOutage, 'waiting', 'done');
    await reaches(running, 'before', 'done');
    await running.add('after', { n: 3 });
    await reaches(running, 'after', 'done');
    expect(done).toEqual([1, 2, 3]);
  });

  it('closes while the store is down', async () => {
    const queue = open('closing');
    queue.work(async () => undefined);
    await queue.add('first', { n: 1 });
    await reaches(queue, 'first', 'done');
    await server.kill();
    await Promise.all([queue.close(), open('never-connected').close()]);
    await server.restart();
    await expect(queue.add('late', { n: 2 })).rejects.toMatchObject({ code: 'jobs-unavailable' });
  });
}
