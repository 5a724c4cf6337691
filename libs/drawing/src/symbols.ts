import { pathThrough, type Point, type Shape } from './shapes';

export type SymbolName = 'inductor' | 'capacitor' | 'resistor';

/** Strokes of a symbol as [along, across] its wire, measured from its centre. */
type Stroke = [along: number, across: number][];

const TURN_RADIUS = 4.5;
const TURN_STEPS = 12;

function turns(count: number): Stroke {
  return Array.from({ length: count * TURN_STEPS + 1 }, (_, i) => {
    const turn = Math.floor(i / TURN_STEPS);
    const angle = (Math.PI * (i % TURN_STEPS)) / TURN_STEPS;
    return [TURN_RADIUS * (2 * turn + 1 - count - Math.cos(angle)), -1.25 * TURN_RADIUS * Math.sin(angle)];
  });
}

// prettier-ignore
const SYMBOLS: Record<SymbolName, { halfLength: number; strokes: Stroke[] }> = {
  inductor: { halfLength: 4 * TURN_RADIUS, strokes: [turns(4)] },
  capacitor: { halfLength: 3, strokes: [[[-3, -10], [-3, 10]], [[3, -10], [3, 10]]] },
  resistor: { halfLength: 15, strokes: [[[-15, 0], [-15, -6], [15, -6], [15, 6], [-15, 6], [-15, 0]]] },
};

export function wire(...points: Point[]): Shape {
  return { kind: 'path', d: pathThrough(points), ink: 'line' };
}

export function junction(at: Point): Shape {
  return { kind: 'circle', ...at, radius: 2.2, filled: true, ink: 'line' };
}

/** A component half-way between two points, with its leads. */
export function component(name: SymbolName, from: Point, to: Point): Shape[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const place = ([along, across]: Stroke[number]): Point => ({
    x: (from.x + to.x) / 2 + along * dx - across * dy,
    y: (from.y + to.y) / 2 + along * dy + across * dx,
  });
  const { halfLength, strokes } = SYMBOLS[name];
  return [
    wire(from, place([-halfLength, 0])),
    ...strokes.map((stroke) => wire(...stroke.map(place))),
    wire(place([halfLength, 0]), to),
  ];
}

/** An earth symbol that hangs from a wire. */
export function ground({ x, y }: Point): Shape[] {
  const bars = [8, 5, 2].map((half, i) => {
    const level = y + 9 + 3.5 * i;
    return wire({ x: x - half, y: level }, { x: x + half, y: level });
  });
  return [junction({ x, y }), wire({ x, y }, { x, y: y + 9 }), ...bars];
}
