import type { Point } from '@coilbench/drawing';

/** Of points that run from left to right, the highest and lowest in each column, so that no peak is lost. */
export function thinCurve(points: readonly Point[], columnWidth: number): Point[] {
  const kept: Point[] = [];
  for (let start = 0, end: number; start < points.length; start = end) {
    let [low, high] = [start, start];
    for (end = start + 1; end < points.length && points[end].x - points[start].x < columnWidth; end++) {
      if (points[end].y < points[low].y) low = end;
      if (points[end].y > points[high].y) high = end;
    }
    kept.push(points[Math.min(low, high)]);
    if (low !== high) kept.push(points[Math.max(low, high)]);
  }
  return kept;
}

/** One point for each square that holds any: the others would be printed over it. */
export function thinDots(points: readonly Point[], cellSize: number): Point[] {
  const taken = new Set<number>();
  return points.filter(({ x, y }) => {
    const cell = Math.round(x / cellSize) * 2 ** 15 + Math.round(y / cellSize);
    return taken.size < taken.add(cell).size;
  });
}
