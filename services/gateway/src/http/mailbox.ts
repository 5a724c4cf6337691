/** Hands pushed messages to one reader of a stream. A reader that falls behind loses the oldest. */
export class Mailbox<Message> implements AsyncIterable<Message> {
  private readonly messages: Message[] = [];
  private wake = (): void => {};

  constructor(
    private readonly capacity: number,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.wake(), { once: true });
  }

  put(message: Message): void {
    if (this.messages.push(message) > this.capacity) this.messages.shift();
    this.wake();
  }

  /** Ends when the signal aborts. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Message> {
    while (!this.signal.aborted) {
      if (this.messages.length > 0) yield this.messages.shift() as Message;
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }
}
