import { Problem } from '@coilbench/problem';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** Asks without showing what is typed. In a script, the password is the first line of standard input. */
export async function askPassword(question: string): Promise<string> {
  const terminal = process.stdin.isTTY === true;
  const hidden = new Writable({ write: (_text, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: hidden, terminal });
  if (terminal) process.stderr.write(`${question}: `);
  try {
    for await (const line of lines) return line;
  } finally {
    lines.close();
    if (terminal) process.stderr.write('\n');
  }
  throw new Problem(
    'no-password',
    'No password was given. Type it when asked, or pass it on standard input.',
  );
}
