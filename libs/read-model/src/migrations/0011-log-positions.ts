import { sqlMigration } from './sql-migration';

export const logPositions = sqlMigration(`
  create table log_positions (slot integer primary key, sequence bigint not null, event_id uuid not null);
`);
