/** Keeps the most recently used values that never change, such as error terms. A failed load is not kept. */
export class RecentCache<Value> {
  private readonly values = new Map<string, Promise<Value>>();

  constructor(private readonly capacity: number) {}

  get(key: string, load: () => Promise<Value>): Promise<Value> {
    const value =
      this.values.get(key) ??
      load().catch((error: unknown) => {
        this.values.delete(key);
        throw error;
      });
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.capacity) this.values.delete(this.values.keys().next().value as string);
    return value;
  }
}
