import 'uplot/dist/uPlot.min.css';
import './charts.css';

export { Plot } from './plot';
export type { Axis, Colour, Mark, Series, SweepTrace } from './plot-model';
export type { QuantityName } from './quantities';
export { SmithChart } from './smith-chart';
export { SweepChart } from './sweep-chart';
