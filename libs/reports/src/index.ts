export * from './result/result-csv';
export * from './result/result-pdf';
export type { ResultReport } from './result/result-report';
export * from './lot/lot-csv';
export * from './lot/lot-pdf';
export * from './lot/lot-report';
export * from './lot/results-csv';
