import type { RunningService, Settings } from '@coilbench/runtime';

interface Service {
  start(settings: Settings): Promise<RunningService & { url?: string }>;
}

/** In the order of starting: reporting makes the tables, and the gateway opens the door last. */
export const SERVICES = {
  reporting: () => import('@coilbench/reporting-service'),
  analysis: () => import('@coilbench/analysis-service'),
  calibration: () => import('@coilbench/calibration-service'),
  acquisition: () => import('@coilbench/acquisition-service'),
  gateway: () => import('@coilbench/gateway-service'),
} satisfies Record<string, () => Promise<Service>>;

export type ServiceName = keyof typeof SERVICES;

export function preloadServices(): void {
  for (const load of Object.values(SERVICES)) void load();
}
