import { readFileSync } from 'node:fs';
import type { BenchSystem } from '../system';

function withChildren(pid: number): number[] {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  return [pid, ...children.map(Number)];
}

/** The proportional set size counts memory that processes share, as PostgreSQL's do, only once. */
function megabytesOf(pid: number): number {
  try {
    return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1] ?? 0) / 1024;
  } catch {
    // A worker of PostgreSQL that has just ended.
    return 0;
  }
}

/** Linux only. */
export function memoryOf({ pids }: BenchSystem): {
  node: number;
  nats: number;
  postgres: number;
  all: number;
} {
  const node = megabytesOf(pids.launcher);
  const nats = megabytesOf(pids.nats ?? 0);
  const postgres = withChildren(pids.postgres ?? 0).reduce((sum, pid) => sum + megabytesOf(pid), 0);
  return { node, nats, postgres, all: node + nats + postgres };
}
