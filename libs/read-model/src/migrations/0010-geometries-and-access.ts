import { sqlMigration } from './sql-migration';

export const geometriesAndAccess = sqlMigration(`
  create table geometries (
    id uuid primary key, sequence bigint not null,
    name text not null, notes text not null, archived boolean not null, changed_by text not null,
    geometry jsonb not null
  );

  create table users (
    id uuid primary key, sequence bigint not null,
    name text not null, role text not null, disabled boolean not null,
    created_at timestamptz not null, changed_by text not null
  );

  create table tokens (
    id uuid primary key, sequence bigint not null, user_id uuid not null,
    name text not null, role text not null, revoked boolean not null,
    expires_at timestamptz, created_at timestamptz not null
  );
`);
