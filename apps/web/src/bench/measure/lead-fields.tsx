import { routes, sweepOfTrace } from '@coilbench/api';
import { estimatePortExtension } from '@coilbench/rf';
import { useState, type ReactElement } from 'react';
import { useSweepTask } from '../../api';
import type { Bench } from '../../instruments';
import { QuantitySetting } from '../../settings';
import { attempt, Button, Disclosure, ErrorNotice, SweepProgress } from '../../ui';

/** Port extension, typed or measured. */
export function LeadFields({ bench }: { bench: Bench }): ReactElement {
  const { params, plan, choice, portExtension, correct } = bench;
  const sweep = useSweepTask(routes.verifyCalibration);
  const [refusal, setRefusal] = useState<unknown>();
  const [open] = useState(!!portExtension);
  const calibrationId = plan?.calibration?.id;
  const setDelay = (delay?: number): void => correct({ ...choice, portExtension: delay });
  const measureLead = (): void => {
    setRefusal(undefined);
    sweep.start({ params, body: { standard: 'open', calibrationId } }, ({ verification }) => {
      const { value, error } = attempt(() => estimatePortExtension(sweepOfTrace(verification.trace)));
      if (value) setDelay(Number(value.delay.toFixed(13)));
      setRefusal(error);
    });
  };
  return (
    <Disclosure title="A lead was added after calibrating" open={open}>
      <small>
        A 50 Ω cable can be taken out by its delay. To measure that, leave the cable’s far end open.
      </small>
      <div className="row bottom">
        <QuantitySetting
          name="portExtension"
          fallback={0}
          form={{ value: { portExtension }, onChange: (settings) => setDelay(settings.portExtension) }}
        />
        {calibrationId && (
          <Button needs={routes.verifyCalibration} busy={sweep.running} onClick={measureLead}>
            Find the delay
          </Button>
        )}
      </div>
      <SweepProgress label="Measuring the lead" task={sweep} />
      <ErrorNotice error={refusal} />
    </Disclosure>
  );
}
