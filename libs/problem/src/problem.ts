/** What a caller can do about a problem; the gateway turns it into an HTTP status. */
export type ProblemKind =
  | 'invalid'
  | 'not-found'
  | 'conflict'
  | 'too-large'
  | 'too-many'
  | 'unauthenticated'
  | 'forbidden'
  | 'unavailable'
  | 'internal';

/**
 * An expected failure, worded for the user: the message names the cause and the remedy.
 * `code` is a stable kebab-case name that programs may rely on. Any other thrown error is a defect or an outage.
 */
export class Problem extends Error {
  override readonly name = 'Problem';

  constructor(
    readonly code: string,
    message: string,
    readonly kind: ProblemKind = 'invalid',
  ) {
    super(message);
  }
}

/** Something that the user should know about a result which still stands. */
export interface Warning {
  code: string;
  message: string;
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

/** The `code` of a system, driver or library error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

/** A failure as data. One that was not foreseen says so, instead of blaming the user's input. */
export function noticeOf(error: unknown): Warning {
  if (error instanceof Problem) return { code: error.code, message: error.message };
  return {
    code: 'internal',
    message: `Coilbench failed on this (${messageOf(error)}). Please report it with the sweep.`,
  };
}
