import { sqlMigration } from './sql-migration';

/** The public face of the database, described in docs/dashboards.md. Columns may be added but never changed. */
export const dashboardViews = sqlMigration(`
  create view dashboard_designs as
  select p.id as project_id, p.name as project, d.id as design_id, d.name as design, p.simulated
  from designs d join projects p on p.id = d.project_id
  where not p.archived and not d.archived;

  create view dashboard_alerts as
  select a.raised_at as time, a.id as alert_id, d.*, a.metric, a.drift ->> 'pattern' as pattern,
    (a.drift -> 'shift')::float8 as shift, (a.drift -> 'sigmas')::float8 as sigmas,
    (a.drift ->> 'since')::timestamptz as since, (a.drift ->> 'measuredAt')::timestamptz as measured_at,
    k.id is null as open, k.acknowledged_by
  from alerts a join dashboard_designs d using (design_id, project_id) left join acknowledgements k using (id);

  create view dashboard_projects as
  select d.project_id, d.project, d.simulated, coalesce(sum(s.count), 0) as results,
    sum(s.pass + s.marginal)::float8 / nullif(sum(s.pass + s.marginal + s.fail + s.error), 0) as yield,
    max(s.last_measured_at) as last_measured_at, coalesce(bool_or(s.drifts <> '{}'), false) as drifting,
    (select count(*) from dashboard_alerts a where a.project_id = d.project_id and a.open) as open_alerts
  from dashboard_designs d left join design_summaries s on s.id = d.design_id
  group by d.project_id, d.project, d.simulated;

  create view dashboard_results as
  select m.measured_at as time, m.sequence, m.id as measurement_id, d.project_id, d.project, d.design_id, d.design,
    m.sample, m.serial, m.lot, m.station, m.operator, m.simulated, m.kind, m.verdict, m.calibration_id,
    (m.metrics -> 'resonance.frequency')::float8 as resonance,
    coalesce(m.metrics -> 'resonance.unloadedQ', m.metrics -> 'antenna.q')::float8 as q,
    (m.metrics -> 'antenna.inductance')::float8 as inductance, m.metrics
  from measurements m join dashboard_designs d using (design_id)
  where m.status <> 'pending' and not exists (select from labels l where l.id = m.id and l.archived);

  create view dashboard_hourly_metrics as
  select r.start as time, d.*, r.metric, r.count as results,
    (r.total / r.count)::float8 as mean, r.low[1] as min, r.high[1] as max
  from metric_rollups r join dashboard_designs d using (design_id) where r.hours = 1;

  create view dashboard_hourly_verdicts as
  select r.start as time, d.*, r.count as results, r.pass, r.marginal, r.fail, r.error
  from verdict_rollups r join dashboard_designs d using (design_id) where r.hours = 1;

  create view dashboard_baselines as
  select d.*, b.key as metric, (b.value -> 'mean')::float8 as mean, (b.value -> 'sigma')::float8 as sigma
  from design_summaries s join dashboard_designs d on d.design_id = s.id, jsonb_each(s.baselines) b;

  create view dashboard_units as
  select min(time) as time, project_id, project, design_id, design, lot, coalesce(serial, sample) as serial,
    count(*) as attempts,
    (array_agg(verdict order by time, sequence))[1] as first_verdict,
    (array_agg(verdict order by time desc, sequence desc))[1] as final_verdict
  from dashboard_results where verdict is not null
  group by project_id, project, design_id, design, lot, coalesce(serial, sample);

  create view dashboard_failures as
  select v.time, v.measurement_id, v.project_id, v.project, v.design_id, v.design, v.lot, v.station, c.metric,
    case when c.value is null then 'unmeasured' when c.value < c.min then 'low' else 'high' end as cause
  from dashboard_results v join measurements m on m.id = v.measurement_id join results r on r.id = m.result_id
    left join lateral jsonb_to_recordset(r.judgement -> 'checks') c (metric text, value float8, min float8, verdict text)
      on c.verdict in ('fail', 'error')
  where v.verdict in ('fail', 'error');

  create view dashboard_calibrations as
  select first.time, d.*, c.id as calibration_id, coalesce(l.name, c.name) as calibration
  from dashboard_designs d cross join calibrations c left join labels l on l.id = c.id,
    lateral (
      select measured_at as time from measurements m where m.design_id = d.design_id and m.calibration_id = c.id
      order by measured_at limit 1
    ) first;
`);
