import { drawSmithGrid, smithPoint, type Ink, type Point, type Shape } from '@coilbench/drawing';
import { impedanceOf, pointAt, reflectionOf, type Complex } from '@coilbench/rf';
import { startsBand } from './breaks';
import { canvasColour, canvasFont } from './canvas';
import { lineWidthOf, type Colour, type SweepTrace } from './plot-model';

/** A trace with the place of each of its points, in the units of the grid's drawing. */
export interface PlacedTrace extends SweepTrace {
  x: Float32Array;
  y: Float32Array;
}

export const SMITH_SIZE = drawSmithGrid().width;
const INKS = { grid: 'line', muted: 'muted', line: 'ink', accent: 0 } as const satisfies Record<Ink, unknown>;
/** Points closer than this to the last one drawn would not show. */
const LEAST_STEP = 0.4;

/** Where a reflection against 50 Ω lies on a chart with `reference` at its centre. */
export function placeOf(reflection: Complex, reference: number): Point {
  return smithPoint(reflectionOf(impedanceOf(reflection), reference));
}

export function placeTrace(trace: SweepTrace, reference: number): PlacedTrace {
  const { length } = trace.sweep.frequency;
  const [x, y] = [new Float32Array(length), new Float32Array(length)];
  for (let i = 0; i < length; i++) ({ x: x[i], y: y[i] } = placeOf(pointAt(trace.sweep, i), reference));
  return { ...trace, x, y };
}

/** The frequency of the point, on any trace, that lies closest to a place. */
export function frequencyNear(traces: readonly PlacedTrace[], place: Point): number | undefined {
  let [least, found]: [number, number | undefined] = [Infinity, undefined];
  for (const { x, y, sweep } of traces) {
    for (let i = 0; i < x.length; i++) {
      const distance = (x[i] - place.x) ** 2 + (y[i] - place.y) ** 2;
      if (distance < least) [least, found] = [distance, sweep.frequency[i]];
    }
  }
  return found;
}

/** Clears a square canvas and scales it to the grid's units. `pixel` is the size of a CSS pixel in those. */
function prepare(
  canvas: HTMLCanvasElement,
  side: number,
): { context: CanvasRenderingContext2D; pixel: number } {
  const pixels = Math.round(side * devicePixelRatio);
  if (canvas.width !== pixels || canvas.height !== pixels) canvas.width = canvas.height = pixels;
  const context = canvas.getContext('2d')!;
  context.setTransform(pixels / SMITH_SIZE, 0, 0, pixels / SMITH_SIZE, 0, 0);
  context.clearRect(0, 0, SMITH_SIZE, SMITH_SIZE);
  return { context, pixel: SMITH_SIZE / side };
}

export function paintGrid(canvas: HTMLCanvasElement, side: number, reference: number): void {
  const { context, pixel } = prepare(canvas, side);
  context.lineWidth = pixel;
  for (const shape of drawSmithGrid(reference).shapes) paintShape(context, shape, pixel);
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape, pixel: number): void {
  context.strokeStyle = context.fillStyle = canvasColour(INKS[shape.ink]);
  if (shape.kind === 'path') return context.stroke(new Path2D(shape.d));
  if (shape.kind === 'circle') return context.stroke(circle(shape, shape.radius));
  context.font = canvasFont(shape.size * Math.min(Math.sqrt(pixel), 1.1));
  context.textAlign = shape.anchor === 'middle' ? 'center' : shape.anchor;
  context.fillText(shape.text, shape.x, shape.y);
}

export function paintTraces(canvas: HTMLCanvasElement, side: number, traces: readonly PlacedTrace[]): void {
  const { context, pixel } = prepare(canvas, side);
  context.lineJoin = 'round';
  for (const { x, y, colour, style, sweep } of traces) {
    context.strokeStyle = context.fillStyle = canvasColour(colour);
    context.lineWidth = lineWidthOf(colour) * pixel;
    context.setLineDash(style === 'dashed' ? [6 * pixel, 4 * pixel] : []);
    context.beginPath();
    for (let i = 0, drawn = 0; i < x.length; i++) {
      if (startsBand(sweep.frequency, i)) context.moveTo(x[i], y[i]);
      if (i > 0 && Math.abs(x[i] - x[drawn]) + Math.abs(y[i] - y[drawn]) < LEAST_STEP) continue;
      drawn = i;
      if (style === 'points') context.fillRect(x[i] - 1.5 * pixel, y[i] - 1.5 * pixel, 3 * pixel, 3 * pixel);
      else context.lineTo(x[i], y[i]);
    }
    context.stroke();
  }
}

export function paintMarkers(
  canvas: HTMLCanvasElement,
  side: number,
  markers: (Point & { colour: Colour })[],
): void {
  const { context, pixel } = prepare(canvas, side);
  context.lineWidth = 2 * pixel;
  context.strokeStyle = canvasColour('panel');
  // The first trace's marker goes on top.
  for (const marker of [...markers].reverse()) {
    context.fillStyle = canvasColour(marker.colour);
    context.fill(circle(marker, 6 * pixel));
    context.stroke(circle(marker, 6 * pixel));
  }
}

function circle({ x, y }: Point, radius: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}
