const QUIET_MILLISECONDS = 500;
const BAR_WIDTH = 24;

interface Terminal {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Shows only on a terminal, and only once the work has proved to be long. */
export class ProgressBar {
  private readonly started = Date.now();
  private shown = false;

  constructor(
    private readonly total: number,
    private readonly terminal: Terminal = process.stderr,
  ) {}

  show(done: number): void {
    if (!this.terminal.isTTY || this.total < 2 || Date.now() - this.started < QUIET_MILLISECONDS) return;
    const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / this.total)).padEnd(BAR_WIDTH, '.');
    this.terminal.write(`\r[${bar}] ${done}/${this.total}`);
    this.shown = true;
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.shown) this.terminal.write('\r\x1b[K');
    this.shown = false;
  }
}
