import { useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { Button } from '../ui';

type Props = ComponentProps<typeof Button> & { dialog: (close: () => void) => ReactNode };

/** A button that opens a dialog, which starts afresh each time. */
export function DialogButton({ dialog, ...button }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {open && dialog(() => setOpen(false))}
    </>
  );
}
