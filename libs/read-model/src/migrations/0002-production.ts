import { sqlMigration } from './sql-migration';

export const production = sqlMigration(`
  create table plans (
    id uuid primary key, sequence bigint not null, project_id uuid not null, design_id uuid not null,
    version integer not null, plan jsonb not null, created_at timestamptz not null, created_by text not null
  );
  create index on plans (design_id, version);

  create table baselines (id uuid primary key, sequence bigint not null, frozen jsonb);

  create table alerts (
    id uuid primary key, sequence bigint not null, project_id uuid not null, design_id uuid not null,
    metric text not null, ordinal integer not null, drift jsonb not null, raised_at timestamptz not null
  );
  create index on alerts (project_id);
  create index on alerts (design_id, metric, ordinal);

  create table acknowledgements (
    id uuid primary key, sequence bigint not null,
    note text not null, acknowledged_at timestamptz not null, acknowledged_by text not null
  );

  create table schedules (
    id uuid primary key, sequence bigint not null, project_id uuid not null, design_id uuid not null,
    station text not null, instrument text not null, sample text not null, lot text, fixture text,
    own_calibration boolean not null, every float8 not null, state text not null, changed_by text not null
  );

  create table schedule_runs (
    id uuid primary key, sequence bigint not null, measurement_id uuid, error text, ran_at timestamptz not null
  );

  create index on measurements (project_id, lot, measured_at, sequence) where lot is not null;
  create index on measurements (design_id, calibration_id, measured_at) where calibration_id is not null;

  -- Measurements and designs that have changed since the three tables below were brought up to date.
  create table rollup_queue (id uuid not null);

  create table verdict_rollups (
    design_id uuid, hours smallint, start timestamptz,
    count integer not null, pass integer not null, marginal integer not null,
    fail integer not null, error integer not null,
    primary key (design_id, hours, start)
  );

  -- low and high are [value, seconds since 1970]. A numeric total is exact, so no order of addition shows in it.
  create table metric_rollups (
    design_id uuid, hours smallint, start timestamptz, metric text,
    count integer not null, total numeric not null, low float8[] not null, high float8[] not null,
    primary key (design_id, hours, start, metric)
  );

  create table design_summaries (
    id uuid primary key, project_id uuid not null,
    count integer not null, pass integer not null, marginal integer not null,
    fail integer not null, error integer not null,
    last_measured_at timestamptz not null, latest jsonb not null, trend jsonb,
    metrics jsonb not null, baselines jsonb not null, drifts jsonb not null
  );
  create index on design_summaries (project_id);
`);
