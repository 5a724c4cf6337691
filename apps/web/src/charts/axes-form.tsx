import type { ReactElement } from 'react';
import { CheckField, QuantityField, SelectField, type Option } from '../ui';
import type { Axis } from './plot-model';
import { QUANTITIES, type QuantityName } from './quantities';

type Scale = Pick<Axis, 'min' | 'max' | 'log'>;
export type QuantityScale = Scale & { quantity: QuantityName };

export interface Axes {
  frequency: Scale;
  left: QuantityScale;
  right?: QuantityScale;
}

const NONE = 'none';
const OPTIONS = Object.entries(QUANTITIES).map(([value, { label }]) => ({
  value,
  label,
})) as Option<QuantityName>[];
const TYPED_UNITS: Record<string, string> = { Hz: 'MHz', H: 'µH', F: 'pF', S: 'mS' };

/** A quantity with automatic bounds, on the scale that suits it. */
export const scaleFor = (quantity: QuantityName): QuantityScale => ({
  quantity,
  log: QUANTITIES[quantity].log,
});

export function AxesForm({ axes, onChange }: { axes: Axes; onChange: (axes: Axes) => void }): ReactElement {
  const { frequency, left, right } = axes;
  return (
    <div className="axes-form">
      <SelectField
        label="Left axis"
        value={left.quantity}
        options={OPTIONS}
        onChange={(quantity) => onChange({ ...axes, left: scaleFor(quantity) })}
      />
      <ScaleFields
        name="Left"
        unit={QUANTITIES[left.quantity].unit}
        scale={left}
        onChange={(changed) => onChange({ ...axes, left: changed })}
      />
      <SelectField<QuantityName | typeof NONE>
        label="Right axis"
        value={right?.quantity ?? NONE}
        options={[{ value: NONE, label: 'None' }, ...OPTIONS]}
        onChange={(chosen) => onChange({ ...axes, right: chosen === NONE ? undefined : scaleFor(chosen) })}
      />
      {right && (
        <ScaleFields
          name="Right"
          unit={QUANTITIES[right.quantity].unit}
          scale={right}
          onChange={(changed) => onChange({ ...axes, right: changed })}
        />
      )}
      <p>Frequency</p>
      <ScaleFields
        name="Frequency"
        unit="Hz"
        scale={frequency}
        onChange={(changed) => onChange({ ...axes, frequency: changed })}
      />
    </div>
  );
}

interface ScaleProps<Given extends Scale> {
  name: string;
  unit: string;
  scale: Given;
  onChange: (scale: Given) => void;
}

function ScaleFields<Given extends Scale>({ name, unit, scale, onChange }: ScaleProps<Given>): ReactElement {
  const { min = -Infinity, max = Infinity, log = false } = scale;
  const errorOf = (bound: 'min' | 'max'): string | undefined => {
    if (log && (scale[bound] ?? 1) <= 0) return 'A logarithmic axis needs more than 0.';
    return bound === 'max' && max <= min ? 'Give more than the lower bound.' : undefined;
  };
  return (
    <>
      {(['min', 'max'] as const).map((bound) => (
        <QuantityField
          key={bound}
          label={`${name} ${bound === 'min' ? 'from' : 'to'}`}
          unit={TYPED_UNITS[unit] ?? unit}
          fallback="auto"
          value={scale[bound]}
          error={errorOf(bound)}
          onChange={(value) => onChange({ ...scale, [bound]: value })}
        />
      ))}
      <div role="group" aria-label={`${name} scale`}>
        <CheckField label="Log" value={log} onChange={(value) => onChange({ ...scale, log: value })} />
      </div>
    </>
  );
}
