import { HERTZ_PER_UNIT, readOptionsSchema, type ColumnPair, type ReadOptions } from '@coilbench/formats';
import type { ReactElement } from 'react';
import { Disclosure, SelectField } from '../../ui';

const COLUMNS: Record<ColumnPair, string> = {
  're-im': 'S11, real and imaginary',
  'mag-phase': 'S11, magnitude and degrees',
  'db-phase': 'S11, dB and degrees',
  'r-x': 'R and X in Ω',
  'z-phase': '|Z| in Ω and degrees',
  'g-b': 'G and B in S',
};
const UNITS = Object.fromEntries(Object.keys(HERTZ_PER_UNIT).map((unit) => [unit, unit]));

interface Props {
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
  open?: boolean;
}

export function ReadFields({ options, onChange, open }: Props): ReactElement {
  const field = (key: keyof ReadOptions, label: string, choices: Record<string, string>): ReactElement => (
    <SelectField
      label={label}
      options={[['', 'Automatic'], ...Object.entries(choices)].map(([value, text]) => ({
        value,
        label: text,
      }))}
      value={String(options[key] ?? '')}
      onChange={(value) => onChange(readOptionsSchema.parse({ ...options, [key]: value || undefined }))}
    />
  );
  return (
    <Disclosure title="What the files leave unsaid" open={open}>
      <div className="fields">
        {field('columns', 'Columns', COLUMNS)}
        {field('frequencyUnit', 'Frequency unit', UNITS)}
        {field('port', 'Port', { 1: '1 (S11)', 2: '2 (S22)' })}
        {field('zeroRows', 'Rows of zeros', { drop: 'Drop', keep: 'Keep' })}
      </div>
    </Disclosure>
  );
}
