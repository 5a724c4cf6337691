import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '@coilbench/api';
import { useEffect, useRef, useState, type ComponentProps, type ReactElement } from 'react';
import { TextField } from '../ui';

type Props = ComponentProps<typeof TextField>;

export function PasswordField(props: Props): ReactElement {
  return (
    <TextField
      type="password"
      autoComplete="current-password"
      maxLength={MAX_PASSWORD_LENGTH}
      required
      {...props}
    />
  );
}

/** Asks twice. Its form cannot be sent until both agree. */
export function NewPasswordFields({
  label,
  value,
  onChange,
}: Pick<Props, 'label' | 'value' | 'onChange'>): ReactElement {
  const [repeated, setRepeated] = useState('');
  const repetition = useRef<HTMLInputElement>(null);
  useEffect(() =>
    repetition.current?.setCustomValidity(repeated === value ? '' : 'The two passwords differ.'),
  );
  return (
    <>
      <PasswordField
        {...{ label, value, onChange }}
        autoComplete="new-password"
        minLength={MIN_PASSWORD_LENGTH}
        hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
      />
      <PasswordField
        ref={repetition}
        label="Repeat it"
        autoComplete="new-password"
        value={repeated}
        onChange={setRepeated}
        error={value.startsWith(repeated) ? undefined : 'The two passwords differ.'}
      />
    </>
  );
}
