import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Lets callers that want the same thing at about the same time share one read. Unlike a cache it is never
 * out of date: a caller joins only a read that has not begun.
 */
export class SharedReads<Value> {
  private readonly notBegun = new Map<string, Promise<Value>>();
  private readonly latest = new Map<string, Promise<unknown>>();

  get(key: string, read: () => Promise<Value>): Promise<Value> {
    const joinable = this.notBegun.get(key);
    if (joinable) return joinable;
    const value = (this.latest.get(key) ?? nextTurn()).then(() => {
      this.notBegun.delete(key);
      return read();
    });
    const forget = (): unknown => this.latest.get(key) === ended && this.latest.delete(key);
    const ended: Promise<unknown> = value.then(forget, forget);
    this.notBegun.set(key, value);
    this.latest.set(key, ended);
    return value;
  }
}
