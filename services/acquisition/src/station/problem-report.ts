import type { ProblemReport } from '@coilbench/events';
import { noticeOf, Problem } from '@coilbench/problem';

export function reportOf(error: unknown): ProblemReport {
  return { ...noticeOf(error), kind: error instanceof Problem ? error.kind : 'internal' };
}
