import { MAX_PAGE_SIZE, routes } from '@coilbench/api';
import { useState, type ReactElement } from 'react';
import { useAction, useApi } from '../api';
import { Button, formatTime, FormDialog, Loaded, SelectField, useAddress } from '../ui';
import type { ResultContext } from './result-context';

/** Corrects the raw sweep again, for when the wrong calibration or none was used. */
export function RecalibrateButton(context: ResultContext): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button needs={routes.reanalyse} onClick={() => setOpen(true)}>
        Use another
      </Button>
      {open && <RecalibrateDialog {...context} onClose={() => setOpen(false)} />}
    </>
  );
}

function RecalibrateDialog({
  measurement: { id },
  stored,
  onClose,
}: ResultContext & { onClose: () => void }): ReactElement {
  const calibrations = useApi(routes.listCalibrations, { query: { limit: MAX_PAGE_SIZE, archived: true } });
  const reanalyse = useAction(routes.reanalyse);
  const [, changeAddress] = useAddress();
  const [chosen, setChosen] = useState(stored.calibrationId ?? '');
  const onSuccess = (): void => {
    changeAddress({ result: undefined });
    onClose();
  };
  const run = (): void =>
    reanalyse.mutate(
      { params: { id }, body: { settings: stored.overrides, calibrationId: chosen || null } },
      { onSuccess },
    );
  return (
    <FormDialog
      title="Use another calibration"
      submit={{ label: 'Analyse again', run }}
      action={reanalyse}
      onClose={onClose}
    >
      <Loaded query={calibrations}>
        {({ items }) => (
          <SelectField
            label="Calibration"
            hint="The raw sweep is corrected again. This result stays in the trail."
            value={chosen}
            onChange={setChosen}
            options={[
              { value: '', label: 'None: the sweep is corrected already' },
              ...items
                .filter(({ id, archived }) => !archived || id === stored.calibrationId)
                .map(({ id, name, measuredAt }) => ({
                  value: id,
                  label: `${name} (${formatTime(measuredAt)})`,
                })),
            ]}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}
