import uPlot from 'uplot';
import { canvasColour, canvasFont } from './canvas';
import type { Mark } from './plot-model';

const LABEL_GAP = 6;

/** Of two upright lines whose names would overlap, only the earlier in the list is named. */
export function drawMarks(plot: uPlot, marks: readonly Mark[]): void {
  const { ctx: context, bbox: box } = plot;
  const pixel = uPlot.pxRatio;
  const named: { at: number; reach: number }[] = [];
  context.save();
  context.lineWidth = pixel;
  context.setLineDash([3 * pixel, 3 * pixel]);
  context.font = canvasFont(10.5 * pixel);
  context.textBaseline = 'bottom';
  for (const { axis, value, label, colour = 'muted' } of marks) {
    const at = Math.round(plot.valToPos(value, axis, true)) + 0.5;
    const [from, length] = axis === 'x' ? [box.left, box.width] : [box.top, box.height];
    if (!(at >= from && at <= from + length + 1)) continue;
    context.strokeStyle = context.fillStyle = canvasColour(colour);
    if (axis === 'left') {
      context.stroke(new Path2D(`M${box.left} ${at}h${box.width}`));
      context.textAlign = 'right';
      context.fillText(label, box.left + box.width - 3 * pixel, at - pixel);
      continue;
    }
    context.stroke(new Path2D(`M${at} ${box.top}v${box.height}`));
    const reach = (context.measureText(label).width + LABEL_GAP * pixel) / 2;
    if (!label || named.some((other) => Math.abs(other.at - at) < other.reach + reach)) continue;
    named.push({ at, reach });
    context.textAlign = 'center';
    context.fillText(label, at, box.top - pixel);
  }
  context.restore();
}
