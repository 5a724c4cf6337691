import { codeOf } from '@coilbench/problem';
import { destination, pino, stdSerializers, stdTimeFunctions, type Logger } from 'pino';
import type { Settings } from './settings';

export type { Logger };
/** Injection token: `@Inject(LOGGER) logger: Logger`. */
export const LOGGER = Symbol('logger');

/** One JSON object per line on standard error. */
export function createLogger(service: string, { logLevel }: Pick<Settings, 'logLevel'>): Logger {
  return pino(
    {
      level: logLevel,
      base: { service },
      timestamp: stdTimeFunctions.isoTime,
      serializers: { err: describeError },
      formatters: { level: (level) => ({ level }) },
    },
    destination(2),
  );
}

/** An error's other fields may hold a whole database client, or the values of a query. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { type, message, stack } = stdSerializers.err(error);
  return { type, code: codeOf(error), message, stack };
}
