import type { ComponentProps, ReactElement } from 'react';
import { ReadOptionFields } from '../../library/import/read-option-fields';
import { Disclosure } from '../../ui';

export function ReadFields({
  open,
  ...options
}: ComponentProps<typeof ReadOptionFields> & { open: boolean }): ReactElement {
  return (
    <Disclosure title="What the files leave unsaid" open={open}>
      <div className="fields">
        <ReadOptionFields {...options} />
      </div>
    </Disclosure>
  );
}
