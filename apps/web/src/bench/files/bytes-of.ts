import { checkFileSize } from '@coilbench/formats';
import { Problem } from '@coilbench/problem';

/** Refuses a file that is too large before reading it. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Problem(
      'unreadable-file',
      'The browser cannot read this. If it is a folder, drop the files in it.',
    );
  }
}
