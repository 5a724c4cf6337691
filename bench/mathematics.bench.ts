import { printAnalysis } from './mathematics/analysis';
import { printCalibration } from './mathematics/calibration';
import { printCoilFit } from './mathematics/coil-fit';

const POINTS = 1200;

/** Calibration beside scikit-rf, the coil fit beside SciPy, and how the analysis grows with the points. */
export function run(): Promise<void> {
  printCalibration(POINTS);
  printCoilFit(POINTS);
  printAnalysis();
  return Promise.resolve();
}
