import { routes, type LiveFrame, type RequestOf } from '@coilbench/api';
import { codeOf } from '@coilbench/problem';
import { useEffect, useEffectEvent, useState } from 'react';
import { client, whileVisible } from '../api';

export type LiveRequest = RequestOf<typeof routes.watchLive>;

/** A changed request restarts the instrument, so typing must have paused. */
const TYPING_PAUSE_MS = 350;

export interface LiveFrames {
  /** The latest, which stays when the stream ends. */
  frame?: LiveFrame;
  /** The request that it answers. */
  request?: LiveRequest;
  /** Why no frames come. It keeps trying, so that replugging is all that is needed. */
  error?: unknown;
}

/** Follows a live stream while the tab shows. It renders at most once for each paint, however fast frames come. */
export function useLiveFrames(request: LiveRequest | undefined, onCancelled: () => void): LiveFrames {
  const [state, setState] = useState<LiveFrames>({});
  const wanted = request && JSON.stringify(request);
  const [followed, setFollowed] = useState(wanted);
  const cancelled = useEffectEvent(onCancelled);
  const active = wanted && followed;

  useEffect(() => {
    if (!wanted) return;
    const timer = setTimeout(() => setFollowed(wanted), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);

  useEffect(() => {
    if (!active) return;
    const request = JSON.parse(active) as LiveRequest;
    let paint = 0;
    const show = (update: (shown: LiveFrames) => LiveFrames): void => {
      cancelAnimationFrame(paint);
      paint = requestAnimationFrame(() => setState(update));
    };
    const stop = whileVisible(async (signal) => {
      try {
        for await (const frame of client.stream(routes.watchLive, request, { signal }))
          show(() => ({ frame, request }));
      } catch (error) {
        if (signal.aborted) return;
        if (codeOf(error) === 'cancelled') cancelled();
        else show((shown) => ({ ...shown, error }));
      }
    });
    return () => {
      stop();
      cancelAnimationFrame(paint);
    };
  }, [active]);

  return state;
}
