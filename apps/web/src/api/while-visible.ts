const RETRY_MS = 1500;

/**
 * Runs a stream while the tab shows, and again a moment after each end. Browsers allow six connections to a host,
 * so tabs in the background must not hold any. Gives the function that stops it.
 */
export function whileVisible(follow: (signal: AbortSignal) => Promise<void>): () => void {
  let current = new AbortController();
  let timer: number | undefined;
  const stop = (): void => {
    current.abort();
    clearTimeout(timer);
  };
  const restart = (): void => {
    stop();
    if (document.hidden) return;
    current = new AbortController();
    const { signal } = current;
    void follow(signal).finally(() => {
      if (!signal.aborted) timer = window.setTimeout(restart, RETRY_MS);
    });
  };
  restart();
  document.addEventListener('visibilitychange', restart);
  return () => {
    document.removeEventListener('visibilitychange', restart);
    stop();
  };
}
