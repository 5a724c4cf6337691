import { routes } from '@coilbench/api';
import type { ReadOptions } from '@coilbench/formats';
import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../api';
import { DestinationFields } from '../../instruments';
import { Button, FileDrop, LinkButton, Notice, Panel, Restricted, Table, type Column } from '../../ui';
import { summaryOf } from '../recent-measurements';
import { ReadFields } from './read-fields';
import type { ImportedFile, Imports } from './use-imports';

const COLUMNS: Column<ImportedFile>[] = [
  {
    title: 'File',
    cell: ({ file, measurement }) =>
      measurement ? <Link to={`/measurements/${measurement.id}`}>{file.name}</Link> : file.name,
  },
  {
    title: 'Result',
    cell: ({ measurement, error }) =>
      error ? <Notice tone="bad">{error}</Notice> : measurement ? summaryOf(measurement) : 'Waiting…',
  },
];

interface Props {
  imports: Imports;
  calibrationId?: string;
  onCalibrate: () => void;
}

export function FilesStep({ imports, calibrationId, onCalibrate }: Props): ReactElement {
  const { files, running, destination } = imports;
  const [options, setOptions] = useState<ReadOptions>({});
  const calibration = useApi(
    routes.getCalibration,
    calibrationId ? { params: { id: calibrationId } } : undefined,
  ).data;
  const send = (chosen: File[]): void => imports.send(chosen, { ...options, calibrationId });
  const failed = files.filter(({ error }) => error).map(({ file }) => file);
  const ids = files.flatMap(({ measurement, error }) => (measurement && !error ? [measurement.id] : []));
  return (
    <Restricted needs={routes.importFile}>
      <Panel title="Measure from files">
        <div className="columns">
          <FileDrop label="Choose files" multiple busy={running} onFiles={send}>
            Drop Touchstone (.s1p, .s2p) or CSV sweeps here. Each becomes a measurement.
          </FileDrop>
          <div className="stack">
            <DestinationFields destination={destination} />
            <Notice tone="neutral" action={<Button onClick={onCalibrate}>Change</Button>}>
              {calibrationId
                ? `The files are taken as raw, and corrected with “${calibration?.name ?? '…'}”.`
                : 'The files are taken as corrected by the analyser that made them.'}
            </Notice>
            <ReadFields options={options} onChange={setOptions} open={failed.length > 0} />
          </div>
        </div>
      </Panel>
      {files.length > 0 && (
        <Panel
          title="These files"
          flush
          actions={
            !running && (
              <>
                {failed.length > 0 && <Button onClick={() => send(failed)}>Try the failed ones again</Button>}
                {ids.length > 1 && <LinkButton to={`/compare?ids=${ids.join(',')}`}>Compare them</LinkButton>}
              </>
            )
          }
        >
          <Table label="Imported files" columns={COLUMNS} rows={files} />
        </Panel>
      )}
    </Restricted>
  );
}
