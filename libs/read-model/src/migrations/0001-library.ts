import { sqlMigration } from './sql-migration';

export const library = sqlMigration(`
  create table projects (
    id uuid primary key, sequence bigint not null,
    name text not null, notes text not null, archived boolean not null, changed_by text not null,
    simulated boolean not null, stock jsonb not null, created_at timestamptz not null
  );
  create index on projects (name);

  create table designs (
    id uuid primary key, sequence bigint not null, project_id uuid not null,
    name text not null, notes text not null, archived boolean not null, changed_by text not null,
    revision integer not null, settings jsonb not null, created_at timestamptz not null
  );
  create index on designs (project_id, name);

  create table design_revisions (
    id uuid primary key, sequence bigint not null, design_id uuid not null,
    revision integer not null, settings jsonb not null, created_at timestamptz not null, created_by text not null
  );
  create index on design_revisions (design_id, revision);

  create table labels (
    id uuid primary key, sequence bigint not null, target text not null,
    name text, notes text not null, archived boolean not null, changed_by text not null
  );
  create index on labels (name);

  create table samples (
    id uuid primary key, sequence bigint not null, project_id uuid not null,
    name text not null, first_measured_at timestamptz not null
  );
  create index on samples (project_id, sequence);

  create table calibrations (
    id uuid primary key, sequence bigint not null,
    name text not null, instrument text, fixture text,
    bands jsonb not null, spans jsonb not null, kit jsonb not null, points integer not null,
    measured_at timestamptz not null, simulated boolean not null, error jsonb, created_by text not null
  );

  create table measurements (
    id uuid primary key, sequence bigint not null, raw_sequence bigint,
    project_id uuid not null, design_id uuid not null, sample_id uuid not null, sample text not null,
    serial text, lot text, station text, operator text,
    measured_at timestamptz not null, simulated boolean not null, source jsonb not null,
    points integer not null, warnings jsonb not null, recorded_by text not null,
    status text not null default 'pending', result_id uuid,
    kind text, verdict text, plan_id uuid, calibration_id uuid, metrics jsonb
  );
  create index on measurements (measured_at, sequence);
  create index on measurements (project_id, measured_at, sequence);
  create index on measurements (design_id, measured_at, sequence);
  create index on measurements (sample_id);

  create table results (
    id uuid primary key, sequence bigint not null, measurement_id uuid not null,
    rank bigint not null, corrected_sequence bigint,
    calibration_id uuid, design_revision integer not null, overrides jsonb not null, settings jsonb not null, plan_id uuid,
    status text not null, kind text, verdict text, metrics jsonb, result jsonb, error jsonb, judgement jsonb,
    analysed_at timestamptz not null, requested_by text not null
  );
  create index on results (measurement_id);

  create table parked_messages (
    id uuid primary key, sequence bigint not null, consumer text not null, message_sequence bigint not null,
    error text not null, parked boolean not null, parked_at timestamptz not null
  );
`);
