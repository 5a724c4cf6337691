// npm run dashboards writes the JSON that Compose mounts, so that Grafana needs no build step.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDashboards, DASHBOARD_FOLDER } from './dashboards';

for (const [name, dashboard] of Object.entries(buildDashboards())) {
  writeFileSync(join(DASHBOARD_FOLDER, name), `${JSON.stringify(dashboard, null, 2)}\n`);
}
