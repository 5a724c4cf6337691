import { MAX_SWEEP_POINTS, type Band, type Span } from '@coilbench/rf';
import type { ReactElement } from 'react';
import { z } from 'zod';
import { QuantityField } from '../ui';

const MAX_RUNS = 100;

interface Props {
  band: Band;
  onChange: (band: Band) => void;
  /** The instrument's. */
  range: Span;
  maxPoints?: number;
}

export function BandFields({ band, onChange, range, maxPoints = MAX_SWEEP_POINTS }: Props): ReactElement {
  const frequency = z.number().min(range.start).max(range.stop);
  const field = (
    key: keyof Band,
    label: string,
    unit: string,
    schema: z.ZodType,
    error?: string,
  ): ReactElement => (
    <QuantityField
      {...{ label, unit, schema, error }}
      required
      value={band[key]}
      onChange={(value) => onChange({ ...band, [key]: value })}
    />
  );
  return (
    <div className="fields">
      {field('start', 'Start', 'MHz', frequency)}
      {field(
        'stop',
        'Stop',
        'MHz',
        frequency,
        band.stop > band.start ? undefined : 'Give more than the start.',
      )}
      {field('points', 'Points', '', z.int().min(2).max(maxPoints))}
      {field('runs', 'Runs to average', '', z.int().min(1).max(MAX_RUNS))}
    </div>
  );
}
