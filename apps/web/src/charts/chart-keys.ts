import type { KeyboardEvent } from 'react';

/** The keys that move the cursor of every chart over its points, and the chart's own. */
export function chartKeys(
  points: number,
  step: (points: number) => void,
  own: Record<string, () => void>,
): (event: KeyboardEvent) => void {
  const leap = Math.max(10, Math.round(points / 50));
  return (event) => {
    const stride = event.shiftKey ? leap : 1;
    const act = {
      ArrowLeft: () => step(-stride),
      ArrowRight: () => step(stride),
      Home: () => step(-points),
      End: () => step(points),
      ...own,
    }[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };
}
