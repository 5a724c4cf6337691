import uPlot from 'uplot';
import { canvasColour, canvasFont } from './canvas';
import { drawMarks } from './draw-marks';
import { logTicks } from './log-ticks';
import {
  boundedRange,
  lineWidthOf,
  tickOf,
  type Axis,
  type PlotModel,
  type Range,
  type Series,
} from './plot-model';
import { indicesToDraw } from './thin';

/** What the plot shows at this moment. It changes without the plot being made again. */
export interface PlotView extends PlotModel {
  range: Range;
  onHover: (x: number | undefined) => void;
  onZoom: (range: Range) => void;
}

const LOGARITHMIC = 3;
const LEAST_DRAG_PIXELS = 8;

/** Everything that `optionsOf` fixes: when this changes, the plot must be made again. */
export function structureOf({ x, left, right, series }: PlotModel): string {
  return JSON.stringify([
    [x, left, right].map((axis) => axis && [axis.label, axis.unit, axis.log, axis.falling, axis.time]),
    series.map(({ side, colour, style }) => [side, colour, style]),
  ]);
}

/** Series on different grids share one, with holes that the lines bridge. */
export function dataOf({ x, left, right, series, range }: PlotView): uPlot.AlignedData {
  const tables = series.map((one): uPlot.AlignedData => {
    const { log } = (one.side === 'right' && right) || left;
    const drawable = (y: number): number | null => (Number.isFinite(y) && !(log && y <= 0) ? y : null);
    const indices = indicesToDraw(one, range, x.log).filter((i) => !(x.log && one.x[i] <= 0));
    return [indices.map((i) => one.x[i]), indices.map((i) => drawable(one.y[i]))];
  });
  return tables.length > 0 ? uPlot.join(tables) : [[]];
}

export function optionsOf(view: () => PlotView): Omit<uPlot.Options, 'width' | 'height'> {
  const { x, right, series } = view();
  const sides = right ? (['left', 'right'] as const) : (['left'] as const);
  return {
    legend: { show: false },
    padding: [14, right ? 0 : 28, 0, 0],
    cursor: {
      x: false,
      y: false,
      points: { show: false },
      drag: { setScale: false },
      bind: { dblclick: () => null },
    },
    scales: {
      x: { time: !!x.time, distr: x.log ? LOGARITHMIC : 1, range: () => view().range },
      ...Object.fromEntries(sides.map((side) => [side, verticalScale(side, view)])),
    },
    axes: [axisOf('x', view), ...sides.map((side) => axisOf(side, view))],
    series: [{}, ...series.map(seriesOf)],
    hooks: {
      draw: [(plot) => drawMarks(plot, view().marks ?? [])],
      setCursor: [
        (plot) => view().onHover(plot.cursor.left! >= 0 ? plot.posToVal(plot.cursor.left!, 'x') : undefined),
      ],
      setSelect: [
        (plot) => {
          const { left, width } = plot.select;
          if (width >= LEAST_DRAG_PIXELS)
            view().onZoom([plot.posToVal(left, 'x'), plot.posToVal(left + width, 'x')]);
          plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
        },
      ],
    },
  };
}

function verticalScale(side: 'left' | 'right', view: () => PlotView): uPlot.Scale {
  return {
    distr: view()[side]!.log ? LOGARITHMIC : 1,
    dir: view()[side]!.falling ? -1 : 1,
    range: (_, least: number | null, most: number | null) => {
      const axis = view()[side]!;
      const marked = (view().marks ?? [])
        .filter((mark) => mark.axis === side && !(axis.log && mark.value <= 0))
        .map(({ value }) => value);
      const [min, max] = [Math.min(least ?? 1, ...marked), Math.max(most ?? 1, ...marked)];
      const room = Math.max((max / min) ** 0.05, 1.001);
      return boundedRange(
        axis,
        axis.log ? [min / room, max * room] : (uPlot.rangeNum(min, max, 0.08, true) as Range),
      );
    },
  };
}

function axisOf(scale: 'x' | 'left' | 'right', view: () => PlotView): uPlot.Axis {
  const axis: Axis = view()[scale]!;
  const line = { stroke: canvasColour('line'), width: 1 };
  const look = {
    scale,
    stroke: canvasColour('muted'),
    font: canvasFont(11).replace('400 ', ''),
    gap: 3,
    grid: { ...line, show: scale !== 'right' },
    ticks: { ...line, size: 4 },
    ...(axis.log && logarithmicTicks(scale === 'x')),
  };
  const values: uPlot.Axis.Values = (_, ticks: (number | null)[]) =>
    ticks.map((tick) => (tick === null ? '' : tickOf(view()[scale]!, tick)));
  if (scale === 'x')
    return { ...look, ...(axis.time && !axis.format ? { size: 40 } : { size: 26, space: 70, values }) };
  return {
    ...look,
    side: scale === 'left' ? 3 : 1,
    label: axis.label,
    labelFont: canvasFont(11, 600),
    labelSize: 16,
    size: (_, labels: string[] | null) =>
      14 + 6.2 * Math.max(5, ...(labels ?? []).map(({ length }) => length)),
    values,
  };
}

/** uPlot's own are too many over decades, and none at all once zoomed in. */
function logarithmicTicks(horizontal: boolean): uPlot.Axis {
  return {
    splits: ({ bbox }, _, min, max) =>
      logTicks([min, max], Math.max((horizontal ? bbox.width / 80 : bbox.height / 32) / uPlot.pxRatio, 2)),
    filter: (_, ticks) => ticks,
  };
}

function seriesOf({ side = 'left', colour, style = 'line' }: Series): uPlot.Series {
  const stroke = canvasColour(colour);
  const points = {
    show: style.endsWith('points'),
    size: style === 'points' ? 4.5 : 5,
    width: 0,
    fill: stroke,
  };
  const base = { scale: side, stroke, width: lineWidthOf(colour), points, pxAlign: style === 'bars' };
  if (style === 'bars')
    return { ...base, fill: stroke, width: 0, paths: uPlot.paths.bars!({ size: [0.85] }) };
  if (style === 'points') return { ...base, paths: () => null };
  return { ...base, dash: style === 'dashed' ? [6, 4] : undefined };
}
