import type { Progress } from '@coilbench/instruments';
import { ProgressBar } from '../../output';

/** Shows a bar while `work` reports its points. */
export async function withProgress<Result>(
  work: (report: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  let bar: ProgressBar | undefined;
  try {
    return await work(({ done, total }) => (bar ??= new ProgressBar(total)).show(done));
  } finally {
    bar?.clear();
  }
}
