import { JobQueue } from '../job-queue';
import { numberedJob } from './numbered-job';

// Takes one job and never finishes it, so that a test can kill it in mid-job.
const [name, store] = process.argv.slice(2);
new JobQueue(numberedJob(name), JSON.parse(store), console.error).work(() => {
  process.send('working');
  return new Promise(() => undefined);
});
