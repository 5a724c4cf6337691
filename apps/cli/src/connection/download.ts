import { Problem } from '@coilbench/problem';
import { writeUserFile } from '../options';

/** The ending of the output file's name chooses what is downloaded. */
export function checkedEnding<const Ending extends string>(path: string, endings: readonly Ending[]): Ending {
  const ending = endings.find((one) => path.toLowerCase().endsWith(one));
  if (ending) return ending;
  const choice = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(endings);
  throw new Problem(
    'bad-output',
    `"${path}" cannot be written with these options. End its name in ${choice}.`,
  );
}

/** Streams a response into a file. If it breaks off, no file is written. */
export function saveDownload(path: string, response: Response): Promise<void> {
  return writeUserFile(path, chunksOf(response));
}

async function* chunksOf({ body }: Response): AsyncGenerator<Uint8Array> {
  try {
    if (body) yield* body as unknown as AsyncIterable<Uint8Array>;
  } catch {
    throw new Problem(
      'download-cut',
      'The download broke off, so nothing was saved. Try again.',
      'unavailable',
    );
  }
}
