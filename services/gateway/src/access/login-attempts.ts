import { Problem } from '@coilbench/problem';
import { Injectable } from '@nestjs/common';

const WINDOW_MS = 5 * 60_000;
const ATTEMPTS_PER_USER = 5;
const ATTEMPTS_PER_ADDRESS = 50;

/** Limits wrong passwords. An attempt counts from its start, so that parallel guesses gain nothing. */
@Injectable()
export class LoginAttempts {
  /** In order of expiry. */
  private readonly counts = new Map<string, { attempts: number; until: number }>();

  async limit<Value>(userId: string, address: string, attempt: () => Promise<Value>): Promise<Value> {
    this.forgetOld();
    const ofAddress = this.counted(`address ${address}`, ATTEMPTS_PER_ADDRESS);
    this.counted(`user ${userId}`, ATTEMPTS_PER_USER);
    const value = await attempt();
    ofAddress.attempts -= 1;
    this.counts.delete(`user ${userId}`);
    return value;
  }

  private counted(key: string, limit: number): { attempts: number } {
    const count = this.counts.get(key) ?? { attempts: 0, until: Date.now() + WINDOW_MS };
    if (count.attempts >= limit) {
      const minutes = Math.ceil((count.until - Date.now()) / 60_000);
      throw new Problem(
        'too-many-logins',
        `There were too many wrong passwords. Try again in ${minutes} min.`,
        'too-many',
      );
    }
    count.attempts += 1;
    this.counts.set(key, count);
    return count;
  }

  private forgetOld(): void {
    for (const [key, { until }] of this.counts) {
      if (until > Date.now()) return;
      this.counts.delete(key);
    }
  }
}
