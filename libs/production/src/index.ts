export * from './metrics';
export { checkPlan } from './plan/check-plan';
export type { ReferenceSample } from './plan/golden';
export { boundsOf, describeCheck, inOrder, judge, type Outcome } from './plan/judge';
export { goldenSourceOf, parsePlan } from './plan/parse-plan';
export { MAX_PLAN_CHARACTERS } from './plan/plan-document';
export { MIN_PROPOSAL_SAMPLES, proposePlan } from './plan/propose-plan';
export * from './plan/schema';
export { planToYaml } from './plan/write-plan';
export { capabilityIndex, D2, histogramBins, ratioOf, type Bounds } from './statistics/capability';
export {
  AUTOMATIC_BASELINE,
  baselineOf,
  baselineSchema,
  controlLimits,
  ewma,
  ewmaLimits,
  MIN_BASELINE,
  type Baseline,
} from './statistics/control-chart';
export { describeDrift } from './statistics/describe-drift';
export { DRIFT_WINDOW, driftSchema, findDrift, MIN_DRIFT_RESULTS, type Drift } from './statistics/drift';
