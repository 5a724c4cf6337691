import { messageOf } from '@coilbench/problem';

export const READ_OPTION_LABELS = {
  port: 'Port',
  columns: 'Columns',
  frequencyUnit: 'Frequency unit',
  zeroRows: 'Rows of zeros',
} as const;

/** Why a file was refused. The readers name the command line's flags, which are fields here. */
export function readRefusal(error: unknown): string {
  return messageOf(error)
    .replace(/ --columns(?: \([a-z, -]+\))?/g, ` “${READ_OPTION_LABELS.columns}”`)
    .replace(/ --frequency-unit/g, ` “${READ_OPTION_LABELS.frequencyUnit}”`);
}
