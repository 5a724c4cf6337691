import { routes, type Calibration } from '@coilbench/api';
import { describeSpans } from '@coilbench/rf';
import type { ReactElement } from 'react';
import { usePaged } from '../../api';
import type { Column } from '../../ui';
import { DialogButton } from '../dialog-button';
import { editColumn, nameColumn, timeColumn } from '../entry-columns';
import { Listing, useListingQuery } from '../listing';
import { CalibrationAge } from './calibration-age';
import { ImportCalibrationDialog } from './import-calibration-dialog';

const COLUMNS: Column<Calibration>[] = [
  nameColumn('Calibration', 'calibration'),
  { title: 'Instrument', cell: ({ instrument }) => <span className="excerpt">{instrument ?? 'Any'}</span> },
  { title: 'Fixture', optional: true, cell: ({ fixture }) => <span className="excerpt">{fixture}</span> },
  { title: 'Holds for', cell: ({ spans }) => describeSpans(spans) },
  { title: 'Age', cell: (calibration) => <CalibrationAge calibration={calibration} /> },
  { ...timeColumn<Calibration>('Measured', ({ measuredAt }) => measuredAt), optional: true },
  editColumn('calibration'),
];

export function CalibrationList(): ReactElement {
  return (
    <Listing
      label="Calibrations"
      paged={usePaged(routes.listCalibrations, { query: useListingQuery() })}
      columns={COLUMNS}
      whenEmpty="Calibrate an instrument on the bench, or import a calibration from files."
      actions={
        <DialogButton
          icon="upload"
          needs={routes.importCalibration}
          dialog={(close) => <ImportCalibrationDialog onClose={close} />}
        >
          Import a calibration
        </DialogButton>
      }
    />
  );
}
