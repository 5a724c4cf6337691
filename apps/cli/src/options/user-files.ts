import { checkFileSize, MAX_FILE_BYTES } from '@coilbench/formats';
import { codeOf, messageOf, Problem, type Warning } from '@coilbench/problem';
import { createReadStream } from 'node:fs';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  ENOTDIR: 'there is no such folder. Check the path.',
  EISDIR: 'it is a folder. Name a file in it.',
  EACCES: 'permission is denied. Check its owner and rights.',
  ENOSPC: 'the disk is full. Free some space.',
};

/** Reads a file that the user named. Pipes work too, and nothing is read beyond the size limit. */
export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    for await (const chunk of createReadStream(path, { end: MAX_FILE_BYTES })) chunks.push(chunk as Buffer);
    const bytes = Buffer.concat(chunks);
    checkFileSize(bytes.length);
    return bytes;
  } catch (error) {
    throw error instanceof Problem ? error : fileProblem('read', path, error);
  }
}

/** Replaces the file in one step, so that a failure leaves the old one as it was. */
export async function writeUserFile(
  path: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(path) : path;
  const draft = `${target}.${process.pid}.part`;
  try {
    // A pipe or a device is written to, never replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    await writeFile(draft, content, { mode: existing?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error instanceof Problem ? error : fileProblem('write', path, error);
  }
}

/** Refuses to write over a file that the command reads, by whatever name. */
export async function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[],
): Promise<void> {
  const identity = (path: string): Promise<string | undefined> =>
    stat(path, { bigint: true }).then(
      (file) => (file.isFile() ? `${file.dev}:${file.ino}` : undefined),
      () => undefined,
    );
  for (const output of outputs) {
    const written = output === undefined ? undefined : await identity(output);
    if (written === undefined || !(await Promise.all(inputs.map(identity))).includes(written)) continue;
    throw new Problem(
      'would-overwrite',
      `Writing ${output} would replace a measurement that this command reads. Choose another name.`,
    );
  }
}

/** Says which of several files a problem is about. */
export async function naming<Result>(subject: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Problem
      ? new Problem(error.code, `${subject}: ${error.message}`, error.kind)
      : error;
  }
}

/** Says which of several files a warning is about. */
export function about(subject: string): (warning: Warning) => Warning {
  return ({ code, message }) => ({ code, message: `${subject}: ${message}` });
}

function fileProblem(verb: 'read' | 'write', path: string, error: unknown): Problem {
  return new Problem(
    `cannot-${verb}`,
    `Cannot ${verb} ${path}: ${REASONS[codeOf(error) ?? ''] ?? messageOf(error)}`,
  );
}
