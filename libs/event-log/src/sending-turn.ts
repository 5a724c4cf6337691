import { setImmediate as nextTurn } from 'node:timers/promises';

let coming: Promise<void> | undefined;

/** Messages that wait for the same turn of the event loop leave in one write to the socket, not one each. */
export function sendingTurn(): Promise<void> {
  return (coming ??= nextTurn().then(() => (coming = undefined)));
}
