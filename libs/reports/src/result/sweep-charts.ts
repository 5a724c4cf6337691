import { complex, impedanceOf, pointAt, returnLossOf, type Complex, type Sweep } from '@coilbench/rf';
import { formatNominal } from '@coilbench/units';
import { plot, type Rules, type Series } from '../charts/plot';
import { extentOf, type Axis } from '../charts/scale';
import { smithChart } from '../charts/smith';
import type { TraceStyle } from '../charts/traces';
import type { Content } from '../pdf/layout';
import { COLOUR } from '../pdf/theme';

export interface Curve extends TraceStyle {
  sweep: Sweep;
}

/** Curves of reflection against one reference resistance. */
export interface Curves {
  curves: Curve[];
  reference: number;
  carrier?: number;
  height: number;
}

/** Deeper dips are noise, and would flatten the rest of the curve. */
const DEEPEST_RETURN_LOSS = 60;

export function smith({ curves, reference, carrier, height }: Curves): Content {
  const traces = curves.map((curve) => ({ ...curve, reflection: curve.sweep }));
  const marked = curves.find(({ mark }) => mark === 'line') ?? curves[0];
  const markers = carrier === undefined ? [] : markerAt(marked.sweep, carrier);
  return smithChart([...traces, ...markers], reference, height);
}

function markerAt({ frequency, re, im }: Sweep, carrier: number): (TraceStyle & { reflection: Sweep })[] {
  const above = frequency.findIndex((hertz) => hertz >= carrier);
  if (above < 1) return [];
  const share = (carrier - frequency[above - 1]) / (frequency[above] - frequency[above - 1]);
  const between = (values: Float64Array): Float64Array =>
    Float64Array.of(values[above - 1] + share * (values[above] - values[above - 1]));
  const reflection = { frequency: between(frequency), re: between(re), im: between(im) };
  return [{ label: formatNominal(carrier, 'Hz'), colour: COLOUR.text, mark: 'markers', reflection }];
}

export function returnLoss(set: Curves): Content {
  const series = seriesOf(set, (reflection) => Math.min(returnLossOf(reflection), DEEPEST_RETURN_LOSS));
  const title = `Return loss against ${formatNominal(set.reference, 'Ω', 4)}`;
  const [least] = extentOf(series.map(({ y }) => y));
  return overFrequency(set, { title, unit: 'dB', inverted: true, min: least < 0 ? undefined : 0 }, series);
}

export function magnitude(set: Curves): Content {
  const series = seriesOf(set, (reflection) => complex.abs(impedanceOf(reflection, set.reference)));
  return overFrequency(set, impedanceAxis('Impedance |Z|', series), series);
}

export function resistance(set: Curves): Content {
  const series = seriesOf(set, (reflection) => impedanceOf(reflection, set.reference).re);
  return overFrequency(set, impedanceAxis('Resistance, Re Z', series), series);
}

export function phase(set: Curves): Content {
  const series = seriesOf(
    set,
    (reflection) => (complex.arg(impedanceOf(reflection, set.reference)) * 180) / Math.PI,
  );
  return overFrequency(set, { title: 'Phase of Z', unit: '°' }, series);
}

/** Logarithmic where the values span more than a linear axis can show. */
function impedanceAxis(title: string, series: Series[]): Axis {
  const [least, most] = extentOf(
    series.map(({ y }) => y),
    true,
  );
  const limits = {
    min: least < 1e-2 && most > 1e-1 ? 1e-2 : undefined,
    max: most > 1e6 && least < 1e5 ? 1e6 : undefined,
  };
  return most > 20 * least ? { title, unit: 'Ω', logarithmic: true, ...limits } : { title, unit: 'Ω' };
}

function seriesOf({ curves }: Curves, valueOf: (reflection: Complex) => number): Series[] {
  return curves.map(({ sweep, ...style }) => ({
    ...style,
    x: sweep.frequency,
    y: sweep.frequency.map((_, i) => valueOf(pointAt(sweep, i))),
  }));
}

function overFrequency({ carrier, height }: Curves, y: Axis, series: Series[]): Content {
  const [min, max] = extentOf(
    series.map(({ x }) => x),
    true,
  );
  const x = { title: 'Frequency', unit: 'Hz', min, max, logarithmic: max > 40 * min };
  const rules: Rules[] =
    carrier === undefined
      ? []
      : [
          {
            axis: 'x',
            values: [carrier],
            label: formatNominal(carrier, 'Hz'),
            colour: COLOUR.muted,
            mark: 'dashes',
          },
        ];
  return plot({ x, y, series, rules }, height);
}
