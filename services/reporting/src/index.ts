import { startService, type RunningService, type Settings } from '@coilbench/runtime';
import { ReportingModule } from './reporting.module';

export { replay, type ReplaySummary } from './projection/replay';

export function start(settings: Settings): Promise<RunningService> {
  return startService('reporting', ReportingModule, settings);
}
