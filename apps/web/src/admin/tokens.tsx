import { routes, type Token } from '@coilbench/api';
import { useState, type ReactElement } from 'react';
import { useAction, useApi } from '../api';
import { Badge, Button, Empty, formatTime, FormDialog, Loaded, Panel, Table, type Column } from '../ui';
import { LoginOffNotice } from './login-off-notice';
import { NewTokenDialog } from './new-token-dialog';

export function Tokens(): ReactElement {
  const tokens = useApi(routes.listTokens, {});
  const [dialog, setDialog] = useState<ReactElement>();
  const onClose = (): void => setDialog(undefined);
  const hasExpired = ({ expiresAt }: Token): boolean =>
    expiresAt !== null && Date.parse(expiresAt) <= tokens.dataUpdatedAt;
  const columns: Column<Token>[] = [
    { title: 'Used for', cell: ({ name }) => <span className="notes">{name}</span> },
    { title: 'User', cell: ({ user }) => <span className="notes">{user}</span> },
    { title: 'Role', cell: ({ role }) => role },
    {
      title: 'State',
      cell: (token) =>
        token.revoked || hasExpired(token) ? (
          <Badge>{token.revoked ? 'Revoked' : 'Expired'}</Badge>
        ) : (
          <Badge tone="good">Active</Badge>
        ),
    },
    { title: 'Made', optional: true, cell: ({ createdAt }) => formatTime(createdAt) },
    { title: 'Expires', cell: ({ expiresAt }) => (expiresAt ? formatTime(expiresAt) : 'Never') },
    {
      title: 'Actions',
      kind: 'control',
      cell: (token) =>
        !token.revoked &&
        !hasExpired(token) && (
          <Button
            variant="quiet"
            aria-label={`Revoke ${token.name}`}
            onClick={() => setDialog(<RevokeDialog {...{ token, onClose }} />)}
          >
            Revoke
          </Button>
        ),
    },
  ];
  return (
    <>
      <LoginOffNotice />
      <Panel
        title="API tokens"
        flush
        actions={
          <Button variant="primary" onClick={() => setDialog(<NewTokenDialog onClose={onClose} />)}>
            Make a token
          </Button>
        }
      >
        <Loaded query={tokens}>
          {(rows) =>
            rows.length > 0 ? (
              <Table label="API tokens" columns={columns} rows={rows} keyOf={({ id }) => id} />
            ) : (
              <Empty title="No tokens yet">
                A token lets the command line or a script act for a user, without their password.
              </Empty>
            )
          }
        </Loaded>
      </Panel>
      {dialog}
    </>
  );
}

function RevokeDialog({ token, onClose }: { token: Token; onClose: () => void }): ReactElement {
  const revoke = useAction(routes.revokeToken);
  const run = (): void => revoke.mutate({ params: { id: token.id } }, { onSuccess: onClose });
  return (
    <FormDialog
      title={`Revoke ${token.name}?`}
      onClose={onClose}
      action={revoke}
      submit={{ label: 'Revoke', run, danger: true }}
    >
      <p>Whatever uses this token stops working at once. This cannot be undone.</p>
    </FormDialog>
  );
}
