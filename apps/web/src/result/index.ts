export { ResultFigures } from './result-figures';
export { ChecksTable, VERDICT_LOOKS, VerdictBadge } from './verdict';
