import { routes } from '@coilbench/api';
import type { InstrumentState } from '@coilbench/events';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useAction } from '../../api';
import { ACTIVITIES, pathOf } from '../../instruments';
import { Badge, FormDialog, IconButton, SimulatedBadge } from '../../ui';

export function InstrumentRow({
  instrument,
  children,
}: {
  instrument: InstrumentState;
  children: ReactNode;
}): ReactElement {
  const { name, model, firmware, station, device, activity, origin, simulated } = instrument;
  const [removing, setRemoving] = useState(false);
  const remove = useAction(routes.removeInstrument);
  return (
    <li>
      <div>
        <div className="row">
          <b>{model}</b>
          <SimulatedBadge simulated={simulated} />
          {activity && <Badge tone="info">{ACTIVITIES[activity]}</Badge>}
        </div>
        <small>{[`“${name}” on ${station}`, device, firmware].filter(Boolean).join(' · ')}</small>
      </div>
      {children}
      {origin === 'added' && (
        <IconButton
          icon="close"
          label={`Remove ${name}`}
          needs={routes.removeInstrument}
          onClick={() => setRemoving(true)}
        />
      )}
      {removing && (
        <FormDialog
          title={`Remove “${name}”?`}
          onClose={() => setRemoving(false)}
          action={remove}
          submit={{ label: 'Remove', danger: true, run: () => remove.mutate({ params: pathOf(instrument) }) }}
        >
          <p>Its measurements stay. Its calibrations serve again if you add it under the same name.</p>
        </FormDialog>
      )}
    </li>
  );
}
