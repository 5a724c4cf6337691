import type { ReactElement } from 'react';
import { Button, Panel } from '../../ui';
import { CalibrationImport } from '../calibrate/calibration-upload';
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
      <StandardFiles onSaved={onChoose} />
      <Panel title="Saved calibrations">
        <CalibrationList
          empty="There are none yet."
          actions={({ id }) => (
            <Button icon={id === chosen ? 'check' : undefined} onClick={() => onChoose(id)}>
              {id === chosen ? 'In use' : 'Use'}
            </Button>
          )}
        />
        <CalibrationImport onImported={onChoose} />
        <Button onClick={() => onChoose()}>My files are corrected already</Button>
        <small>They are, if the analyser’s own calibration was on. A second one would spoil them.</small>
      </Panel>
    </div>
  );
}
