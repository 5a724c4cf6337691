import type { ByteTrace } from '@coilbench/instruments';
import { writeUserFile } from '../../options';

/** Records every byte that `work` exchanges. The file is written also when it fails, which is when it is needed. */
export async function withTraceFile<Result>(
  path: string | undefined,
  heading: string,
  work: (trace?: ByteTrace) => Promise<Result>,
): Promise<Result> {
  if (path === undefined) return work();
  const lines = [`# ${heading}`, '# ms, > sent or < received, hexadecimal, text'];
  const save = (): Promise<void> => writeUserFile(path, `${lines.join('\n')}\n`);
  await save();
  const started = performance.now();
  try {
    return await work((direction, bytes) => {
      const buffer = Buffer.from(bytes);
      const time = (performance.now() - started).toFixed(1);
      const text = buffer.toString('latin1').replace(/[^ -~]/g, '.');
      lines.push(`${time} ${direction === 'sent' ? '>' : '<'} ${buffer.toString('hex')} ${text}`);
    });
  } finally {
    await save();
  }
}
