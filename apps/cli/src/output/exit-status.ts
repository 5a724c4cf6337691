export const EXIT_SAMPLE_FAILED = 1;
export const EXIT_ERROR = 2;

/** Keeps the worst status of a batch. */
export function raiseExitStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
