import type { Role } from '@coilbench/events';

export const RIGHTS: Record<Role, string> = {
  viewer: 'Reads results and reports.',
  operator: 'Reads, calibrates, measures, imports and tests.',
  engineer: 'Measures, and changes designs, test plans and instruments.',
  admin: 'Does everything, and manages users and their tokens.',
};
