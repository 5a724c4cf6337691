import { setTimeout as sleep } from 'node:timers/promises';

export interface ReadinessReport {
  ready: boolean;
  checks: Record<string, boolean>;
}

const CHECK_TIMEOUT_MS = 3000;

/** What a service needs in order to work. A check fails by throwing, by returning false or by taking too long. */
export class Readiness {
  private readonly checks = new Map<string, () => unknown>();

  require(name: string, check: () => unknown): void {
    this.checks.set(name, check);
  }

  async report(): Promise<ReadinessReport> {
    const results = await Promise.all(
      [...this.checks].map(async ([name, check]) => [name, await passes(check)] as const),
    );
    return { ready: results.every(([, passed]) => passed), checks: Object.fromEntries(results) };
  }
}

async function passes(check: () => unknown): Promise<boolean> {
  try {
    return (await Promise.race([check(), sleep(CHECK_TIMEOUT_MS, false, { ref: false })])) !== false;
  } catch {
    return false;
  }
}
