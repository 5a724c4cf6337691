import { complex, reflectionOf, REFERENCE_IMPEDANCE, type Complex } from '@coilbench/rf';
import { formatNominal } from '@coilbench/units';
import { pathThrough, type Drawing, type Point, type Shape, type TextShape } from './shapes';

const SIZE = 400;
const CENTRE = SIZE / 2;
const RADIUS = 168;
/** Resistance and reactance of the grid lines, as multiples of the reference. */
const GRID = [0.2, 0.5, 1, 2, 5];

/** Where a reflection lies on the drawing of `drawSmithGrid`. */
export function smithPoint({ re, im }: Complex): Point {
  return { x: CENTRE + RADIUS * re, y: CENTRE - RADIUS * im };
}

/** The grid of a Smith chart, labelled in ohms for the resistance at its centre. */
export function drawSmithGrid(reference = REFERENCE_IMPEDANCE): Drawing {
  const reactances = [...GRID, ...GRID.map((x) => -x)];
  const axis = [complex.of(-1), complex.of(1)].map(smithPoint);
  return {
    width: SIZE,
    height: SIZE,
    shapes: [
      ...GRID.map((r) => resistanceCircle(r)),
      ...reactances.map(reactanceArc),
      { kind: 'path', d: pathThrough(axis), ink: 'grid' },
      { ...resistanceCircle(0), ink: 'muted' },
      ...GRID.map((r) => resistanceLabel(r, reference)),
      ...reactances.map((x) => reactanceLabel(x, reference)),
    ],
  };
}

function resistanceCircle(r: number): Shape {
  const centre = smithPoint(complex.of(r / (1 + r)));
  return { kind: 'circle', ...centre, radius: RADIUS / (1 + r), filled: false, ink: 'grid' };
}

/** Constant reactance x is a circle of radius 1/|x|, from the open circuit to the rim. */
function reactanceArc(x: number): Shape {
  const rim = smithPoint(reflectionOf(complex.of(0, x), 1));
  const radius = (RADIUS / Math.abs(x)).toFixed(2);
  const arc = `A${radius} ${radius} 0 0 ${x > 0 ? 1 : 0} ${rim.x.toFixed(2)} ${rim.y.toFixed(2)}`;
  return { kind: 'path', d: pathThrough([smithPoint(complex.of(1))]) + arc, ink: 'grid' };
}

function resistanceLabel(r: number, reference: number): Shape {
  const { x, y } = smithPoint(reflectionOf(complex.of(r), 1));
  return { ...label(formatNominal(r * reference, '', 3), { x: x + 3, y: y - 4 }), anchor: 'start' };
}

function reactanceLabel(reactance: number, reference: number): Shape {
  const rim = reflectionOf(complex.of(0, reactance), 1);
  const { x, y } = smithPoint(complex.of(1.145 * rim.re, 1.08 * rim.im));
  const ohms = formatNominal(Math.abs(reactance) * reference, '', 3);
  return label(`${reactance < 0 ? '−' : ''}j${ohms}`, { x, y: y + 4 });
}

function label(text: string, at: Point): TextShape {
  return { kind: 'text', text, ...at, size: 11, anchor: 'middle', bold: false, ink: 'muted' };
}
