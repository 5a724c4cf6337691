import { execFileSync } from 'node:child_process';

const ROUNDS = 7;
const ROUND_SECONDS = 0.1;

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** The least CPU time of one call, over several rounds. `timing.py` measures the peers alike. */
export function bestSeconds(work: () => unknown, rounds = ROUNDS): number {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = cpuSeconds();
    let calls = 0;
    for (; cpuSeconds() - start < ROUND_SECONDS; calls++) work();
    best = Math.min(best, (cpuSeconds() - start) / calls);
  }
  return best;
}

export function milliseconds(seconds: number): string {
  return `${Number((1e3 * seconds).toPrecision(3))} ms`;
}

/** Runs a peer on the system's Python, with `input` as JSON on its standard input, and reads the JSON that it prints. */
export function runPython<Output>(script: string, scriptArguments: string[], input?: unknown): Output {
  // One thread, so that idle BLAS workers do not count against it.
  const threads = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  const output = execFileSync('/usr/bin/python3', ['-B', script, ...scriptArguments], {
    env: { ...process.env, ...threads, PYTHONPATH: 'bench' },
    input: JSON.stringify(input, (_, value: unknown) => (value instanceof Float64Array ? [...value] : value)),
    encoding: 'utf8',
  });
  // scikit-rf may print a remark about matplotlib first.
  return JSON.parse(output.slice(output.indexOf('{'))) as Output;
}
