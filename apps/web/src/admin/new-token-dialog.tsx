import { roleAllows, routes } from '@coilbench/api';
import type { Role } from '@coilbench/events';
import { useRef, useState, type ReactElement } from 'react';
import { useAction, useApi, useRefusal, useSession } from '../api';
import { Button, FormDialog, Notice, SelectField, TextField } from '../ui';
import { RoleField } from './role-field';

const DAY_MS = 86_400_000;
const LIFETIMES = [
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
  { value: '', label: 'Never' },
];

const daysFromNow = (days: number): string => new Date(Date.now() + days * DAY_MS).toISOString();

export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactElement {
  const session = useSession();
  const users = useApi(routes.listUsers, useRefusal(routes.listUsers) ? undefined : {});
  const [name, setName] = useState('');
  const [ownerName, setOwnerName] = useState(session.user.name);
  const [wantedRole, setWantedRole] = useState<Role>('operator');
  const [days, setDays] = useState('365');
  const create = useAction(routes.createToken);
  if (create.isSuccess) return <SecretDialog secret={create.data.token} onClose={onClose} />;

  const owners = users.data?.filter(({ disabled }) => !disabled) ?? [session.user];
  const owner = owners.find((user) => user.name === ownerName) ?? owners.at(0);
  if (!owner) {
    return (
      <FormDialog title="Make a token" onClose={onClose}>
        <Notice tone="neutral">A token acts for a user, and there is none yet. Add one under Users.</Notice>
      </FormDialog>
    );
  }
  const role = roleAllows(owner.role, wantedRole) ? wantedRole : owner.role;
  const run = (): void => {
    const expiresAt = days ? daysFromNow(Number(days)) : undefined;
    create.mutate({ body: { name, user: owner.name, role, expiresAt } });
  };
  return (
    <FormDialog title="Make a token" onClose={onClose} action={create} submit={{ label: 'Make it', run }}>
      <TextField label="Used for" value={name} onChange={setName} placeholder="Test station 2" required />
      <SelectField
        label="User"
        value={owner.name}
        onChange={setOwnerName}
        options={owners.map((user) => ({ value: user.name, label: user.name }))}
        hint="Its changes are recorded under this name."
      />
      <RoleField value={role} onChange={setWantedRole} highest={owner.role} />
      <SelectField label="Expires" value={days} onChange={setDays} options={LIFETIMES} />
    </FormDialog>
  );
}

function SecretDialog({ secret, onClose }: { secret: string; onClose: () => void }): ReactElement {
  const text = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(secret);
      setOutcome('Copied.');
    } catch {
      // Browsers keep the clipboard from pages that are served without TLS.
      getSelection()?.selectAllChildren(text.current!);
      setOutcome('Selected. Press Ctrl+C.');
    }
  };
  return (
    <FormDialog title="Your new token" onClose={onClose}>
      <Notice tone="warn">Copy it now: it is shown only this once.</Notice>
      <div className="row">
        <code ref={text} className="secret">
          {secret}
        </code>
        <Button variant="primary" onClick={() => void copy()}>
          Copy
        </Button>
        <span role="status">{outcome}</span>
      </div>
      <p className="muted">
        Give it to the command line as <code>COILBENCH_TOKEN</code> or <code>--token</code>, and to the API as{' '}
        <code>Authorization: Bearer</code>.
      </p>
    </FormDialog>
  );
}
