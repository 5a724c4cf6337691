import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { formatTime, formatValue, IconButton } from '../ui';
import { saveChart } from './canvas';
import { ChartFrame, Legend } from './chart-frame';
import { chartKeys } from './chart-keys';
import {
  nearestIndex,
  steppedFrom,
  valueAt,
  wholeRange,
  zoomed,
  type Axis,
  type PlotModel,
  type Range,
} from './plot-model';
import { useUplot } from './use-uplot';

interface Props extends PlotModel {
  title: string;
  /** The least, in pixels. */
  height?: number;
  /** Where the cursor rests until it is moved. */
  cursor?: number;
  /** A click, or Enter, on this point of the first series. */
  onPick?: (index: number) => void;
  /** Names a point of the first series, in place of the cursor's reading. */
  describePoint?: (index: number) => string;
  tools?: ReactNode;
  /** Between the title and the plot. */
  children?: ReactNode;
}

const ZOOM_STEP = 2;
/** More is the rounding error of a perfect match. */
const MOST_DECIBELS = 100;

/** A Cartesian chart. Dragging or + and − zoom; the pointer or the arrow keys move the cursor, and a click pins it. */
export function Plot({
  title,
  height = 260,
  cursor: resting,
  onPick,
  describePoint,
  tools,
  children,
  ...model
}: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const dragged = useRef(false);
  const [zoom, setZoom] = useState<{ range?: Range; of: string }>();
  const [hover, setHover] = useState<number>();
  const [pinned, setPinned] = useState<number>();

  const whole = wholeRange(model);
  const typedBounds = `${model.x.min} ${model.x.max}`;
  const zoomedRange = zoom?.of === typedBounds ? zoom.range : undefined;
  const range = zoomedRange ?? whole;
  const grid = model.series[0]?.x ?? [];
  const cursor = hover ?? pinned ?? resting;
  const zoomTo = (wanted?: Range): void => setZoom({ range: wanted, of: typedBounds });
  const zoomBy = (factor: number): void => {
    const inView = cursor !== undefined && cursor >= range[0] && cursor <= range[1];
    zoomTo(zoomed(range, inView ? cursor : (range[0] + range[1]) / 2, factor, whole));
  };
  const onHover = (x?: number): void => setHover(x === undefined ? x : grid[nearestIndex(grid, x)]);
  const onZoom = (wanted: Range): void => {
    dragged.current = true;
    zoomTo(wanted);
  };
  const plot = useUplot(host, { ...model, range, onHover, onZoom }, cursor);

  const pick = (): void => {
    setPinned(cursor);
    if (cursor !== undefined) onPick?.(nearestIndex(grid, cursor));
  };
  const step = (points: number): void => {
    setHover(undefined);
    const next = steppedFrom(grid, cursor ?? range[0], points);
    setPinned(next);
    if (zoomedRange && (next < range[0] || next > range[1])) zoomTo(zoomed(range, next, 1, whole));
  };
  const onKeyDown = chartKeys(grid.length, step, {
    '+': () => zoomBy(1 / ZOOM_STEP),
    '-': () => zoomBy(ZOOM_STEP),
    Enter: pick,
  });

  const at =
    cursor === undefined
      ? undefined
      : (describePoint?.(nearestIndex(grid, cursor)) ?? readingOf(model.x, cursor, 5));
  const legend = model.series.map((series) => ({
    ...series,
    reading:
      cursor === undefined
        ? ''
        : readingOf(
            (series.side === 'right' && model.right) || model.left,
            series.readAt ? series.readAt(cursor) : valueAt(series, cursor),
            4,
          ),
  }));
  const save = (): void => {
    const { ctx, width, height } = plot.current!;
    saveChart(at ? `${title}, read at ${at}` : title, { layers: [ctx.canvas], width, height }, legend);
  };

  return (
    <ChartFrame
      title={title}
      onSave={save}
      tools={
        <>
          {tools}
          <IconButton icon="zoom-in" label="Zoom in" onClick={() => zoomBy(1 / ZOOM_STEP)} />
          <IconButton
            icon="zoom-out"
            label="Show everything"
            disabled={!zoomedRange}
            onClick={() => zoomTo()}
          />
        </>
      }
    >
      {children}
      <div
        ref={host}
        className="plot"
        style={{ minHeight: height, cursor: onPick && 'pointer' }}
        role="application"
        aria-label={`${title}: ${model.left.label} against ${model.x.label}. Arrow keys move the cursor; plus and minus zoom.`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={() => (dragged.current = false)}
        onClick={() => dragged.current || pick()}
        onDoubleClick={() => zoomTo()}
      />
      <Legend at={at} entries={legend} />
    </ChartFrame>
  );
}

function readingOf({ unit, time, format }: Axis, value: number | undefined, digits: number): string {
  if (value === undefined || !Number.isFinite(value)) return '–';
  if (unit === 'dB' && Math.abs(value) > MOST_DECIBELS)
    return `beyond ${formatValue(Math.sign(value) * MOST_DECIBELS, unit)}`;
  return format?.(value) ?? (time ? formatTime(1000 * value) : formatValue(value, unit, digits));
}
