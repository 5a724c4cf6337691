import type { InstrumentState, StationState } from '@coilbench/events';
import type { ReactElement } from 'react';
import { describeInstrument } from '../instruments';
import { SelectField } from '../ui';

interface Props {
  stations: readonly StationState[] | undefined;
  value: InstrumentState | undefined;
  onChange: (instrument: InstrumentState) => void;
}

const keyOf = ({ station, name }: InstrumentState): string => `${station}/${name}`;

export function InstrumentField({ stations = [], value, onChange }: Props): ReactElement {
  const instruments = stations.flatMap((station) => station.instruments);
  const options = instruments.map((one) => ({ value: keyOf(one), label: describeInstrument(one) }));
  return (
    <SelectField
      label="Instrument"
      options={value ? options : [{ value: '', label: 'Choose one' }, ...options]}
      value={value ? keyOf(value) : ''}
      onChange={(key) => instruments.filter((one) => keyOf(one) === key).forEach(onChange)}
    />
  );
}
