import { MIN_DRIFT_RESULTS } from '@coilbench/production';
import type { DashboardBuilder } from '@grafana/grafana-foundation-sdk/dashboard';
import { dashboard, IN_TIME, LABELLED_PROJECT, PERCENT, table, timeSeries } from './parts';

const TO_DRIFT = { title: 'Drift', url: '/d/coilbench-drift?var-project=${__data.fields.id}' };

export function overviewDashboard(): DashboardBuilder {
  const projects = table(
    'Projects',
    `select ${LABELLED_PROJECT} as "Project", results as "Results", yield as "Yield", last_measured_at as "Last measured",
      case when drifting then 'drifting' when results < ${MIN_DRIFT_RESULTS} then 'too few results' else 'steady' end as "State",
      open_alerts as "Open alerts", project_id::text as id
    from dashboard_projects order by open_alerts desc, project`,
  )
    .overrideByName('Yield', PERCENT)
    .overrideByName('Project', [{ id: 'links', value: [TO_DRIFT] }])
    .overrideByName('id', [{ id: 'custom.hidden', value: true }]);
  const alerts = table(
    'Open alerts',
    `select time as "Raised", ${LABELLED_PROJECT} as "Project", design as "Design", metric as "Metric",
      pattern as "Pattern", round(sigmas::numeric, 1) as "Sigmas", since as "Since"
    from dashboard_alerts where open order by time desc`,
  );
  const activity = timeSeries(
    'Results per day',
    `select date_trunc('day', time) as time, ${LABELLED_PROJECT} as metric, sum(results) as results
    from dashboard_hourly_verdicts where ${IN_TIME} group by 1, 2 order by 1`,
  );
  return dashboard('overview', 'Coilbench overview')
    .withPanel(projects)
    .withPanel(alerts)
    .withPanel(activity.min(0));
}
