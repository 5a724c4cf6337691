import type { ReactElement } from 'react';
import { Button, Panel } from '../../ui';
import { CalibrationImport } from '../calibrate/calibration-import';
import { CalibrationList } from '../calibrate/calibration-list';
import { StandardFiles } from './standard-files';

interface Props {
  chosen?: string;
  /** Without an id, the files count as corrected. */
  onChoose: (calibrationId?: string) => void;
}

export function FileCalibrationStep({ chosen, onChoose }: Props): ReactElement {
  return (
    <div className="with-aside">
      <StandardFiles onSaved={({ id }) => onChoose(id)} />
      <Panel title="Saved calibrations">
        <CalibrationList
          empty="There are none yet."
          actions={({ id }) => (
            <Button icon={id === chosen ? 'check' : undefined} onClick={() => onChoose(id)}>
              {id === chosen ? 'In use' : 'Use'}
            </Button>
          )}
        />
        <CalibrationImport onImported={({ id }) => onChoose(id)} />
        <Button onClick={() => onChoose()}>My files are corrected already</Button>
        <small>They are, if the analyser’s own calibration was on. A second one would spoil them.</small>
      </Panel>
    </div>
  );
}
