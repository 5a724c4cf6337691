import { routes, type Calibration } from '@coilbench/api';
import { useState, type ReactElement } from 'react';
import type { Bench } from '../../instruments';
import { Button, Panel } from '../../ui';
import { CalibrationImport } from './calibration-upload';
import { CalibrationList } from './calibration-list';
import { VerifyDialog } from './verify-dialog';

export function SavedCalibrations({ bench, onChosen }: { bench: Bench; onChosen: () => void }): ReactElement {
  const { instrument, plan, correct } = bench;
  const [verifying, setVerifying] = useState<Calibration>();
  const choose = (choice: Bench['choice']): void => {
    correct(choice);
    onChosen();
  };
  return (
    <Panel title="Saved calibrations">
      <CalibrationList
        instrument={instrument.key}
        empty="This instrument has none yet. Once it has, the newest is used by itself."
        actions={(calibration) => (
          <>
            <Button
              variant="quiet"
              needs={routes.verifyCalibration}
              onClick={() => setVerifying(calibration)}
            >
              Verify
            </Button>
            {calibration.id === plan?.calibration?.id ? (
              <Button icon="check" onClick={onChosen}>
                In use
              </Button>
            ) : (
              <Button onClick={() => choose({ calibrationId: calibration.id })}>Use</Button>
            )}
          </>
        )}
      />
      <CalibrationImport owner={instrument} onImported={(id) => choose({ calibrationId: id })} />
      {instrument.offersOwnCalibration && !instrument.simulated && (
        <>
          <Button onClick={() => choose({ ownCalibration: true })}>
            Use the instrument’s own calibration
          </Button>
          <small>Only if it was made at the end of this lead, and over the band that you measure.</small>
        </>
      )}
      {verifying && (
        <VerifyDialog bench={bench} calibration={verifying} onClose={() => setVerifying(undefined)} />
      )}
    </Panel>
  );
}
