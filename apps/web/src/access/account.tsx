import { routes } from '@coilbench/api';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactElement, type ReactNode } from 'react';
import { client, queryClient, useSession } from '../api';
import { Badge, Button, Facts, FormDialog, Notice } from '../ui';
import { NewPasswordFields, PasswordField } from './password-fields';
import { RIGHTS } from './roles';

/** Who is logged in, for the top bar. */
export function Account(): ReactNode {
  const { loginRequired, user } = useSession();
  const [open, setOpen] = useState(false);
  const logOut = useMutation({
    mutationFn: () => client.call(routes.logOut, {}),
    // A fresh page holds nothing that this user has read.
    onSuccess: () => location.reload(),
  });
  if (!loginRequired) return null;
  return (
    <div className="account">
      <Button variant="quiet" icon="user" title="Your account" onClick={() => setOpen(true)}>
        <span className="account-name">{user.name}</span>
        <span className="optional">
          <Badge>{user.role}</Badge>
        </span>
      </Button>
      <Button variant="quiet" busy={logOut.isPending} onClick={() => logOut.mutate()}>
        Log out
      </Button>
      {open && <AccountDialog onClose={() => setOpen(false)} />}
      {logOut.isError && (
        <FormDialog
          title="You are still logged in"
          onClose={logOut.reset}
          submit={{ label: 'Try again', run: () => logOut.mutate() }}
        >
          <p>{logOut.error.message}</p>
        </FormDialog>
      )}
    </div>
  );
}

function AccountDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { name, role } = useSession().user;
  const [currentPassword, setCurrentPassword] = useState('');
  const [password, setPassword] = useState('');
  const change = useMutation({
    mutationFn: async () => {
      await client.call(routes.changePassword, { body: { currentPassword, password } });
      // The change ends all of the user's sessions, this one too.
      await client.call(routes.logIn, { body: { name, password } });
    },
    onSuccess: () => queryClient.invalidateQueries(),
  });
  return (
    <FormDialog
      title="Your account"
      onClose={onClose}
      action={change}
      submit={change.isSuccess ? undefined : { label: 'Change password', run: () => change.mutate() }}
    >
      <Facts facts={{ Name: name, Role: role, Rights: RIGHTS[role] }} />
      {change.isSuccess ? (
        <Notice tone="good" title="Your password is changed">
          You are logged out everywhere else. Your API tokens still work.
        </Notice>
      ) : (
        <>
          <PasswordField label="Current password" value={currentPassword} onChange={setCurrentPassword} />
          <NewPasswordFields label="New password" value={password} onChange={setPassword} />
        </>
      )}
    </FormDialog>
  );
}
