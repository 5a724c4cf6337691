export {
  formatChange,
  formatImpedance,
  formatMeasured,
  formatReturnLoss,
  formatValue,
} from '@coilbench/units';

const TIME = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** In the browser's time zone. */
export function formatTime(time: string | number | null | undefined): string {
  return time === null || time === undefined ? '–' : TIME.format(new Date(time));
}
