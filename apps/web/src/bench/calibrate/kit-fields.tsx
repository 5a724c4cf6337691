import { IDEAL_KIT, type CalibrationKit } from '@coilbench/rf';
import { useState, type ReactElement } from 'react';
import { z } from 'zod';
import { Disclosure, QuantityField } from '../../ui';

const VALUES: [key: keyof CalibrationKit, label: string, unit: string][] = [
  ['shortResistance', 'Short’s resistance', 'mΩ'],
  ['shortInductance', 'Short’s inductance', 'nH'],
  ['openCapacitance', 'Open’s capacitance', 'pF'],
  ['loadResistance', 'Load’s resistance', 'Ω'],
];
const schema = z.number().min(0);

interface Props {
  kit: Partial<CalibrationKit>;
  onChange: (kit: Partial<CalibrationKit>) => void;
}

export function KitFields({ kit, onChange }: Props): ReactElement {
  const [open] = useState(Object.keys(kit).length > 0);
  return (
    <Disclosure title="The standards are not ideal" open={open}>
      <div className="fields">
        {VALUES.map(([key, label, unit]) => (
          <QuantityField
            key={key}
            {...{ label, unit, schema }}
            value={kit[key]}
            fallback={IDEAL_KIT[key]}
            onChange={(value) => {
              const { [key]: before, ...others } = kit;
              onChange(value === undefined ? others : { ...others, [key]: value });
            }}
          />
        ))}
      </div>
      <small>Give what you know. A wire short has about 1 nH for each millimetre.</small>
    </Disclosure>
  );
}
