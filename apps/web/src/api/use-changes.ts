import { routes } from '@coilbench/api';
import { useEffect, useState } from 'react';
import { client, isOutage, queryClient } from './client';
import { whileVisible } from './while-visible';

const REFRESH_PAUSE_MS = 700;

/** Keeps what the pages have read up to date, and tells whether the server is there. */
export function useChanges(): { connected: boolean } {
  const [connected, setConnected] = useState(true);
  useEffect(() => {
    const refresh = oneAtATime(() =>
      queryClient.invalidateQueries({ predicate: ({ meta }) => !meta?.costly }, { cancelRefetch: false }),
    );
    let missedSome = document.hidden;
    return whileVisible(async (signal) => {
      try {
        const { body } = await client.send(routes.streamChanges, {}, { signal });
        setConnected(true);
        if (missedSome) refresh();
        const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
        // Only that something changed matters here, not what. Lines without data keep the stream alive.
        for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
          if (chunk.value.includes('data:')) refresh();
        }
      } catch (error) {
        if (isOutage(error)) setConnected(false);
      }
      missedSome = true;
    });
  }, []);
  return { connected };
}

/** However often it is asked for, the work runs once at a time with a pause between, and once after the last request. */
function oneAtATime(work: () => Promise<void>): () => void {
  let running = false;
  let wanted = false;
  const run = async (): Promise<void> => {
    running = true;
    while (wanted) {
      // A reading that is under way began before the change, so it must be followed by another.
      wanted = queryClient.isFetching() > 0;
      await work();
      await new Promise((resolve) => setTimeout(resolve, REFRESH_PAUSE_MS));
    }
    running = false;
  };
  return () => {
    wanted = true;
    if (!running) void run();
  };
}
