import { sqlMigration } from './sql-migration';

/** Not a projection, so it lies outside their schema. A crash empties it, and the report is rendered again. */
export const reportFiles = sqlMigration(`
  create schema if not exists downloads;
  create unlogged table if not exists downloads.reports (
    id uuid primary key,
    content bytea not null,
    created_at timestamptz not null default now()
  );
`);
