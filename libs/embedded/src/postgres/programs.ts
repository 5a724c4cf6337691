import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename, join, parse } from 'node:path';
import { text } from 'node:stream/consumers';
import { spawnOptionsIn } from './account';

export function programIn(programFolder: string, name: 'initdb' | 'pg_ctl' | 'postgres'): string {
  return join(programFolder, process.platform === 'win32' ? `${name}.exe` : name);
}

/** Rejects if the account that runs PostgreSQL cannot run the server in this folder. */
export async function majorVersionIn(programFolder: string): Promise<number> {
  const answer = await runProgram(
    programIn(programFolder, 'postgres'),
    ['--version'],
    parse(programFolder).root,
  );
  return Number(/\(PostgreSQL\) (\d+)/.exec(answer)?.[1]);
}

/** Runs a program to its end. Gives what it printed, or rejects with what it complained of. */
export async function runProgram(
  program: string,
  programArguments: string[],
  cwd: string,
  input = '',
): Promise<string> {
  const child = spawn(program, programArguments, {
    ...spawnOptionsIn(cwd),
    stdio: 'pipe',
  });
  // A program that fails may not read its input; its exit status tells.
  child.stdin.on('error', () => undefined).end(input);
  const [output, complaint] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (child.exitCode !== 0) throw new Error(`${basename(program)} failed: ${complaint.trim()}`);
  return output;
}
