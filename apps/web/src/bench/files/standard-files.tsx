import { routes, type Calibration } from '@coilbench/api';
import { toName } from '@coilbench/events';
import { readSweepFile, writeCalibrationCsv, type ReadOptions } from '@coilbench/formats';
import { Problem } from '@coilbench/problem';
import { IDEAL_KIT, solveErrorTerms, STANDARDS, type CalibrationKit, type Standard } from '@coilbench/rf';
import { useMutation } from '@tanstack/react-query';
import { useMemo, useState, type ReactElement } from 'react';
import { client } from '../../api';
import { Wiring } from '../../instruments';
import { Button, ErrorNotice, FileDrop, Panel, TextField, Warnings } from '../../ui';
import { KitFields } from '../calibrate/kit-fields';
import { STANDARD_TITLES } from '../calibrate/standard-card';
import { bytesOf } from './bytes-of';
import { ReadFields } from './read-fields';

type Dropped = { name: string; bytes: Uint8Array } | { name: string; error: unknown };
type Reading = { name: string; error?: unknown } & Partial<ReturnType<typeof readSweepFile>>;

/** A calibration from the raw sweeps of a short, an open and a load. */
export function StandardFiles({ onSaved }: { onSaved: (calibration: Calibration) => void }): ReactElement {
  const [dropped, setDropped] = useState<Partial<Record<Standard, Dropped>>>({});
  const [options, setOptions] = useState<ReadOptions>({});
  const [kit, setKit] = useState<Partial<CalibrationKit>>({});
  const [name, setName] = useState('');
  const readings = useMemo(
    () => STANDARDS.map((standard) => read(dropped[standard], options)),
    [dropped, options],
  );
  const usualName = readings.flatMap((reading) => reading?.name ?? []).join(', ');

  const take = async (standard: Standard, file: File): Promise<void> => {
    const content = await bytesOf(file).then(
      (bytes) => ({ bytes }),
      (error: unknown) => ({ error }),
    );
    setDropped((earlier) => ({ ...earlier, [standard]: { name: file.name, ...content } }));
  };
  const save = useMutation({
    mutationFn: () => {
      const [short, open, load] = readings.map((reading) => reading?.sweep);
      if (!short || !open || !load)
        throw new Problem('missing-standards', 'Give a good file for each of the three standards.');
      const standards = { short, open, load, kit: { ...IDEAL_KIT, ...kit } };
      solveErrorTerms(standards); // refuses sweeps on different grids, which one file could not hold
      const body = new TextEncoder().encode(writeCalibrationCsv({ standards }));
      return client.call(routes.importCalibration, {
        query: { name: toName(name) ?? toName(usualName) ?? undefined },
        body,
      });
    },
  });

  return (
    <Panel title="New calibration from three files">
      <p className="muted">
        Raw sweeps need those of a short, an open and a load, taken with the same analyser, lead and
        frequencies.
      </p>
      <div className="standards">
        {STANDARDS.map((standard, index) => (
          <div key={standard} className="standard stack" role="group" aria-label={STANDARD_TITLES[standard]}>
            <h3>{STANDARD_TITLES[standard]}</h3>
            <Wiring attached={standard} />
            <FileDrop label={`Choose the ${standard}`} onFiles={([file]) => void take(standard, file)}>
              {describe(readings[index]) ?? `Drop the sweep of the ${standard} here.`}
            </FileDrop>
            <ErrorNotice error={readings[index]?.error} />
            <Warnings warnings={readings[index]?.warnings?.map(({ message }) => message) ?? []} />
          </div>
        ))}
      </div>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!save.isPending) save.mutate(undefined, { onSuccess: onSaved });
        }}
      >
        <TextField
          label="Name"
          placeholder={usualName || 'The names of the files'}
          value={name}
          onChange={setName}
        />
        <ReadFields
          options={options}
          onChange={setOptions}
          open={readings.some((reading) => reading?.error)}
        />
        <KitFields kit={kit} onChange={setKit} />
        <ErrorNotice error={save.error} />
        <div className="row">
          <Button type="submit" variant="primary" needs={routes.importCalibration} busy={save.isPending}>
            Save the calibration
          </Button>
        </div>
      </form>
    </Panel>
  );
}

function read(file: Dropped | undefined, options: ReadOptions): Reading | undefined {
  if (!file || 'error' in file) return file;
  try {
    return { ...readSweepFile(file.bytes, file.name, options), name: file.name };
  } catch (error) {
    return { name: file.name, error };
  }
}

function describe(reading?: Reading): string | undefined {
  return reading?.sweep ? `${reading.name}: ${reading.sweep.frequency.length} points` : reading?.name;
}
