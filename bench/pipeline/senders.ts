/** Sends `count` things, with `senders` of them under way at a time. */
export async function sendAll(count: number, senders: number, send: () => Promise<unknown>): Promise<void> {
  let left = count;
  const sender = async (): Promise<void> => {
    while (left-- > 0) await send();
  };
  await Promise.all(Array.from({ length: senders }, sender));
}

/** A way from a sweep to its stored row. */
export interface Path {
  /** Resolves when the sweep is safely stored. */
  store(): Promise<unknown>;
  /** Resolves when the sweep's row is committed. */
  complete(): Promise<unknown>;
  /** Resolves when every sweep so far has its row. */
  drained(): Promise<void>;
}
