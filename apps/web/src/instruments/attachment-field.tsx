import { routes } from '@coilbench/api';
import type { InstrumentState } from '@coilbench/events';
import type { ReactElement } from 'react';
import { useAction, useRefusal } from '../api';
import { SelectField } from '../ui';
import { pathOf } from './use-bench';

/** What is attached to a simulator. */
export function AttachmentField({ instrument }: { instrument: InstrumentState }): ReactElement {
  const attach = useAction(routes.attachToSimulator);
  const refusal = useRefusal(routes.attachToSimulator);
  const { device, attachments } = instrument;
  const options = attachments.map(({ name, title }) => ({ value: name, label: title }));
  const preset = options.find(({ value }) => device.startsWith(`${value},`));
  if (preset) options.push({ value: device, label: `${preset.label}, changed` });
  return (
    <SelectField
      label="Attached to the simulator"
      options={options}
      value={attach.isPending ? attach.variables.body.attached : device}
      disabled={!!refusal}
      hint={refusal}
      error={attach.error?.message}
      onChange={(attached) => attach.mutate({ params: pathOf(instrument), body: { attached } })}
    />
  );
}
