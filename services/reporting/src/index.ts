import { startService, type RunningService, type Settings } from '@coilbench/runtime';
import { ReportingModule } from './reporting.module';

export function start(settings: Settings): Promise<RunningService> {
  return startService('reporting', ReportingModule, settings);
}
