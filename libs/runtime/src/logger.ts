import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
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
      formatters: { level: (level) => ({ level }) },
    },
    destination(2),
  );
}
