import { Problem } from '@coilbench/problem';

const SECONDS: Record<string, number> = { d: 86_400, h: 3600, min: 60, s: 1 };

/** `30s`, `15 min`, `1,5h` or `1d`, in seconds. */
export function parseInterval(text: string): number {
  const parts = /^(\d+(?:[.,]\d+)?) ?(d|h|min|s)$/.exec(text.trim());
  if (parts) return Number(parts[1].replace(',', '.')) * SECONDS[parts[2]];
  throw new Problem('bad-interval', `"${text}" is not an interval. Write it like 30s, 15min, 6h or 1d.`);
}

/** In the largest unit that gives a whole number. */
export function formatInterval(seconds: number): string {
  const [unit, length] = Object.entries(SECONDS).find(([, each]) => seconds % each === 0) ?? ['s', 1];
  return `${seconds / length} ${unit}`;
}
