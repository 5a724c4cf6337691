import { useLayoutEffect, useRef, type RefObject } from 'react';
import uPlot from 'uplot';
import { useTheme } from '../ui';
import { dataOf, optionsOf, structureOf, type PlotView } from './uplot-options';

/** Keeps a uPlot inside `host` in step with the view, with a line at the cursor. New data does not make it again. */
export function useUplot(
  host: RefObject<HTMLElement | null>,
  view: PlotView,
  cursor: number | undefined,
): RefObject<uPlot | null> {
  const plot = useRef<uPlot>(null);
  const latest = useRef(view);
  const line = useRef<HTMLElement>(null);
  const structure = `${useTheme()} ${structureOf(view)}`;
  const { series, x, left, right, marks, range } = view;
  const bounds = JSON.stringify([range, x.min, left.min, left.max, right?.min, right?.max, marks]);

  useLayoutEffect(() => {
    latest.current = view;
  });

  useLayoutEffect(() => {
    const element = host.current!;
    const size = (): { width: number; height: number } => ({
      width: element.clientWidth,
      height: element.clientHeight,
    });
    const made = new uPlot(
      { ...size(), ...optionsOf(() => latest.current) },
      dataOf(latest.current),
      element,
    );
    line.current = made.over.appendChild(
      Object.assign(document.createElement('div'), { className: 'plot-cursor' }),
    );
    const observer = new ResizeObserver(() => made.setSize(size()));
    observer.observe(element);
    plot.current = made;
    return () => {
      observer.disconnect();
      made.destroy();
    };
  }, [host, structure]);

  useLayoutEffect(() => plot.current!.setData(dataOf(latest.current)), [series, bounds]);

  useLayoutEffect(() => {
    const along = x.log ? Math.log : Number;
    const share = (along(cursor ?? NaN) - along(range[0])) / (along(range[1]) - along(range[0]));
    line.current!.hidden = !(share >= 0 && share <= 1);
    line.current!.style.left = `${100 * share}%`;
  });

  return plot;
}
