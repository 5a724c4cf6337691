import { codeOf } from '@coilbench/problem';
import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const PATIENCE_MS = 10_000;

/**
 * Ends the servers that a killed launcher left behind; the caller holds the folder's lock.
 * A server is known by an argument unique to its folder, never by a stored pid, which may have been reused.
 */
export async function endOrphans(markers: string[]): Promise<void> {
  for (const signal of ['SIGINT', 'SIGKILL'] as const) {
    let orphans = await findByArgument(markers);
    for (const pid of orphans) sendSignal(pid, signal);
    const deadline = Date.now() + PATIENCE_MS;
    while (orphans.length > 0 && Date.now() < deadline) {
      await sleep(50);
      orphans = await findByArgument(markers);
    }
    if (orphans.length === 0) return;
  }
}

function sendSignal(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
}

async function findByArgument(markers: string[]): Promise<number[]> {
  const processes = await (process.platform === 'linux' ? listFromProc() : listFromCommand());
  return processes
    .filter(([, ...words]) => words.some((word) => markers.includes(word)))
    .map(([pid]) => Number(pid));
}

/** Each process as its pid followed by its arguments. */
async function listFromProc(): Promise<string[][]> {
  const processes: string[][] = [];
  for (const pid of (await readdir('/proc')).filter((name) => /^\d+$/.test(name))) {
    const commandLine = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '');
    processes.push([pid, ...commandLine.split('\0')]);
  }
  return processes;
}

async function listFromCommand(): Promise<string[][]> {
  // Windows ends a process's children with it, because Node puts them in a job object.
  if (process.platform === 'win32') return [];
  const { stdout } = await promisify(execFile)('ps', ['-axww', '-o', 'pid=,command='], {
    maxBuffer: 2 ** 26,
  });
  return stdout.split('\n').map((line) => line.trim().split(/\s+/));
}
