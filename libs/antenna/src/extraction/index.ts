export { analyseSweep } from './analyse-sweep';
export { coilImpedanceAt } from './coil/equivalent-coil';
export { compareSweeps, comparisonSchema, type Comparison } from './compare-sweeps';
export { fittedSweep } from './fitted-sweep';
export { CLASSIC_BANDS, QUICK_BANDS, quickBands } from './sweep-plans';
