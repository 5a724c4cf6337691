import 'uplot/dist/uPlot.min.css';
import './charts.css';

export { Plot } from './plot';
export type { Axis, Colour, Mark, Series } from './plot-model';
