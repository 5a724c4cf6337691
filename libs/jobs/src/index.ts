export type { JobStore } from './backend';
export * from './job-queue';
