import { startService, type RunningService, type Settings } from '@coilbench/runtime';
import { CalibrationModule } from './calibration.module';

export function start(settings: Settings): Promise<RunningService> {
  return startService('calibration', CalibrationModule, settings);
}
