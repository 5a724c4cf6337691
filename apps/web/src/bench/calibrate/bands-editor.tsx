import { MAX_BANDS } from '@coilbench/api';
import type { InstrumentState } from '@coilbench/events';
import { sameBands, type Band } from '@coilbench/rf';
import type { ReactElement } from 'react';
import { BandFields } from '../../instruments';
import { Button, IconButton } from '../../ui';

interface Props {
  instrument: InstrumentState;
  bands: Band[];
  onChange: (bands: Band[]) => void;
}

export function BandsEditor({ instrument, bands, onChange }: Props): ReactElement {
  const preset = (label: string, presetBands: Band[]): ReactElement => (
    <Button aria-pressed={sameBands(bands, presetBands)} onClick={() => onChange(presetBands)}>
      {label}
    </Button>
  );
  return (
    <>
      <div className="row">
        {preset('One quick band', instrument.defaultBands)}
        {preset('Classic low and high bands', instrument.classicBands)}
        <Button
          variant="quiet"
          disabled={bands.length >= MAX_BANDS}
          onClick={() => onChange([...bands, instrument.tuningBand])}
        >
          Add a band
        </Button>
      </div>
      {bands.map((band, index) => (
        <div key={index} className="band" role="group" aria-label={`Band ${index + 1}`}>
          <BandFields
            band={band}
            range={instrument.range}
            onChange={(changed) => onChange(bands.with(index, changed))}
          />
          <IconButton
            icon="close"
            label={`Remove band ${index + 1}`}
            disabled={bands.length === 1}
            onClick={() => onChange(bands.toSpliced(index, 1))}
          />
        </div>
      ))}
      <small>
        A measurement sweeps all of these bands, and live tuning needs one around the carrier. After a change,
        all three standards are measured again.
      </small>
    </>
  );
}
