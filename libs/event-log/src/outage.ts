import { codeOf, messageOf, Problem } from '@coilbench/problem';
import { NatsError } from 'nats';

const SOCKET_FAILURE = /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|CONNECT)/;
/** SQLSTATE classes: connection, read-only, login, no database, rollback, resources, shutdown, system; no table yet. */
const DATABASE_FAILURE = /^((08|28|3D|40|53|57|58)...|25006|42P01|55P03)$/;

/** Whether trying again later can help, because a server is away or full. Anything else is a fault of the message. */
export function isOutage(error: unknown): boolean {
  if (error instanceof Problem) return error.kind === 'unavailable';
  const code = codeOf(error) ?? '';
  return error instanceof NatsError || SOCKET_FAILURE.test(code) || DATABASE_FAILURE.test(code);
}

export function tooLargeForBroker(error: unknown): Problem | undefined {
  if (codeOf(error) !== 'MAX_PAYLOAD_EXCEEDED') return undefined;
  const message =
    'This is larger than the NATS server accepts. Set max_payload to 64MB there, or use fewer points.';
  return new Problem('broker-payload', message, 'too-large');
}

export function notStored(error: unknown): Problem {
  return (
    tooLargeForBroker(error) ??
    new Problem(
      'log-unavailable',
      `The event log did not confirm storing this (${messageOf(error)}). Check that NATS runs and that its disk has room, then send it again.`,
      'unavailable',
    )
  );
}

/** Words an outage for the user, and leaves any other error as it is. */
export function asUnavailable(error: unknown): Error {
  if (error instanceof Problem || !isOutage(error)) return error as Error;
  const message = `NATS or PostgreSQL is not available (${codeOf(error)}). Try again shortly, or run "coilbench doctor".`;
  return new Problem('unavailable', message, 'unavailable');
}
