import { routes, type ProgressMessage } from '@coilbench/api';
import { Problem } from '@coilbench/problem';
import type { Bench } from './bench-options';
import { interruptible } from './interruption';
import { withProgress } from './sweep-progress';

/** Shows a station's progress until its last message. Ctrl-C cancels the sweep at the station. */
export function followSweep<Done extends { type: 'done' }>(
  { client, params }: Bench,
  messages: AsyncIterable<ProgressMessage | Done>,
): Promise<Done> {
  return interruptible((signal) =>
    withProgress(async (report) => {
      // The stream itself says whether the sweep was cancelled or had already ended.
      const cancel = (): void => void client.call(routes.cancelSweep, { params }).catch(() => undefined);
      signal.addEventListener('abort', cancel);
      for await (const message of messages) {
        if (message.type === 'done') return message;
        report(message);
      }
      throw new Problem(
        'unreachable',
        'The connection ended before the sweep did. Try again.',
        'unavailable',
      );
    }),
  );
}
