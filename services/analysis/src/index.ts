import { startService, type RunningService, type Settings } from '@coilbench/runtime';
import { AnalysisModule } from './analysis.module';

export function start(settings: Settings): Promise<RunningService> {
  return startService('analysis', AnalysisModule, settings);
}
