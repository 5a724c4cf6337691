import { routes, type Design } from '@coilbench/api';
import type { InstrumentState } from '@coilbench/events';
import { parseInterval } from '@coilbench/units';
import { useState, type ReactElement } from 'react';
import { useAction, useApi } from '../../api';
import { pathOf } from '../../instruments';
import { attempt, CheckField, FormDialog, Notice, SelectField, TextField } from '../../ui';
import { InstrumentField } from '../instrument-field';

interface Props {
  design: Design;
  designs: Design[];
  onClose: () => void;
}

export function NewScheduleDialog({ design, designs, onClose }: Props): ReactElement {
  const stations = useApi(routes.listStations, {});
  const create = useAction(routes.createSchedule);
  const [instrument, setInstrument] = useState<InstrumentState>();
  const [tried, setTried] = useState(false);
  const [ownCalibration, setOwnCalibration] = useState(false);
  const [typed, setTyped] = useState({ designId: design.id, sample: '', every: '1 h', lot: '', fixture: '' });
  const field = (name: keyof typeof typed): { value: string; onChange: (text: string) => void } => ({
    value: typed[name],
    onChange: (text) => setTyped({ ...typed, [name]: text }),
  });
  const every = attempt(() => parseInterval(typed.every));
  const run = (): void => {
    setTried(true);
    if (!instrument || every.error) return;
    const optional = { lot: typed.lot.trim() || null, fixture: typed.fixture.trim() || null };
    const body = { ...typed, ...optional, ...pathOf(instrument), ownCalibration, every: every.value };
    create.mutate({ body }, { onSuccess: onClose });
  };
  return (
    <FormDialog
      title="Add a schedule"
      onClose={onClose}
      action={create}
      submit={{ label: 'Start measuring', run }}
    >
      <div className="fields">
        <TextField required label="Sample" {...field('sample')} />
        <TextField
          label="Every"
          hint="Such as 30 s, 15 min, 6 h or 1 d"
          error={tried ? every.error?.message : undefined}
          {...field('every')}
        />
      </div>
      <InstrumentField stations={stations.data} value={instrument} onChange={setInstrument} />
      {designs.length > 1 && (
        <SelectField
          label="Design"
          options={designs.map(({ id, name }) => ({ value: id, label: name }))}
          {...field('designId')}
        />
      )}
      <div className="fields">
        <TextField label="Lot" hint="Keeps these apart from production" {...field('lot')} />
        <TextField label="Fixture" hint="If the calibration names one" {...field('fixture')} />
      </div>
      <CheckField
        label="Use the instrument’s own calibration"
        value={ownCalibration}
        onChange={setOwnCalibration}
      />
      {tried && !instrument && (
        <Notice tone="bad">Choose the instrument that the sample is attached to.</Notice>
      )}
    </FormDialog>
  );
}
