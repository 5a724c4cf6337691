export * from './metrics';
export { boundsOf, describeCheck, judge, type Outcome } from './plan/judge';
export * from './plan/schema';
