import type { Dashboard } from '@grafana/grafana-foundation-sdk/dashboard';
import { driftDashboard } from './drift';
import { overviewDashboard } from './overview';
import { yieldDashboard } from './yield';

export const DASHBOARD_FOLDER = 'infra/grafana/dashboards';

/** By the name of the file that Grafana reads. */
export function buildDashboards(): Record<string, Dashboard> {
  const builders = { overview: overviewDashboard(), drift: driftDashboard(), yield: yieldDashboard() };
  return Object.fromEntries(
    Object.entries(builders).map(([name, builder]) => {
      const built = builder.build();
      return [
        `${name}.json`,
        { ...built, panels: built.panels?.map((panel, i) => ({ ...panel, id: i + 1 })) },
      ];
    }),
  );
}
