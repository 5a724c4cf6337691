import { useState, type ReactElement } from 'react';
import { FormDialog, TextField } from '../ui';

interface Props {
  title: string;
  hint: string;
  action: { isPending: boolean; error: Error | null };
  onName: (name: string) => void;
  onClose: () => void;
}

/** Asks for the name of something new. */
export function NameDialog({ hint, onName, ...dialog }: Props): ReactElement {
  const [name, setName] = useState('');
  return (
    <FormDialog {...dialog} submit={{ label: 'Create', run: () => onName(name) }}>
      <TextField label="Name" required hint={hint} value={name} onChange={setName} />
    </FormDialog>
  );
}
