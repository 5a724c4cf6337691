import { messageOf } from '@coilbench/problem';

export interface Finding {
  status: 'ok' | 'warning' | 'error';
  /** What was found, and for anything but `ok` what to do about it. */
  message: string;
}

export const ok = (message: string): Finding => ({ status: 'ok', message });
export const warning = (message: string): Finding => ({ status: 'warning', message });
export const failure = (message: string): Finding => ({ status: 'error', message });

export function unreachable(error: unknown, variable: string): Finding {
  return failure(
    `It cannot be used (${messageOf(error) || String(error)}). Check that it runs, and check ${variable}.`,
  );
}
