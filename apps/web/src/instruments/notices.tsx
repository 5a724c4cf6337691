import { routes, type InstrumentPath } from '@coilbench/api';
import type { ReactNode } from 'react';
import { useAction } from '../api';
import { Button, Notice } from '../ui';
import type { Bench } from './use-bench';
import { ACTIVITIES } from './wording';

/** For an instrument that another page or person is using. */
export function BusyNotice({ bench: { instrument, params } }: { bench: Bench }): ReactNode {
  const cancel = useAction(routes.cancelSweep);
  return (
    instrument.activity && (
      <Notice
        tone="warn"
        title={`The instrument is in use: ${ACTIVITIES[instrument.activity].toLowerCase()}`}
        action={
          <Button
            needs={routes.cancelSweep}
            busy={cancel.isPending}
            onClick={() => cancel.mutate({ params })}
          >
            Stop that
          </Button>
        }
      >
        {cancel.error?.message ?? 'It does one thing at a time. Wait for it, or stop it from here.'}
      </Notice>
    )
  );
}

export function MissingNotice({ missing }: { missing?: InstrumentPath }): ReactNode {
  return (
    missing && (
      <Notice tone="warn" title={`The instrument “${missing.instrument}” on ${missing.station} is not there`}>
        Plug it in and check that its station runs, or choose another. It is taken up again as soon as it is
        back.
      </Notice>
    )
  );
}
