import { routes } from '@coilbench/api';
import { useEffect, useState, type ReactElement } from 'react';
import { useAction } from '../api';
import { Button, ErrorNotice, FormDialog, TextField } from '../ui';
import { PasswordField } from './password-fields';

export function LoginPage(): ReactElement {
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');
  const logIn = useAction(routes.logIn);
  useEffect(() => {
    document.title = 'Log in · Coilbench';
  }, []);
  return (
    <main className="login">
      <p className="brand">
        <img src="/icon.svg" alt="" width={24} height={24} />
        Coilbench
      </p>
      <form
        className="panel panel-body stack"
        onSubmit={(event) => {
          event.preventDefault();
          logIn.mutate({ body: { name, password } }, { onError: () => setPassword('') });
        }}
      >
        <h1>Log in</h1>
        <TextField
          label="Name"
          value={name}
          onChange={setName}
          autoComplete="username"
          autoCapitalize="none"
          autoFocus
          required
        />
        <PasswordField label="Password" value={password} onChange={setPassword} />
        <ErrorNotice error={logIn.error} />
        <Button type="submit" variant="primary" busy={logIn.isPending}>
          Log in
        </Button>
      </form>
      <small>An admin can add you as a user, or give you a new password.</small>
    </main>
  );
}

/** For the user whose session has ended. Anyone else starts from a page that holds nothing of theirs. */
export function LoginDialog({ name }: { name: string }): ReactElement {
  const [password, setPassword] = useState('');
  const logIn = useAction(routes.logIn);
  return (
    <FormDialog
      title="Your session has ended"
      onClose={() => location.reload()}
      action={logIn}
      submit={{
        label: 'Log in',
        run: () => logIn.mutate({ body: { name, password } }, { onError: () => setPassword('') }),
      }}
    >
      <p>
        Log in again as <strong>{name}</strong> to go on where you were. Cancel to log in as someone else.
      </p>
      <PasswordField label="Password" value={password} onChange={setPassword} />
    </FormDialog>
  );
}
