import { routes, type User } from '@coilbench/api';
import { useState, type ReactElement } from 'react';
import { useApi, useSession } from '../api';
import { Badge, Button, Empty, formatTime, Loaded, Panel, Table, type Column } from '../ui';
import { LoginOffNotice } from './login-off-notice';
import { AddUserDialog, RightsDialog, SetPasswordDialog } from './user-dialogs';

export function Users(): ReactElement {
  const session = useSession();
  const users = useApi(routes.listUsers, {});
  const [dialog, setDialog] = useState<ReactElement>();
  const onClose = (): void => setDialog(undefined);
  const columns: Column<User>[] = [
    {
      title: 'Name',
      cell: ({ name }) => (
        <span className="notes">
          {name} {name === session.user.name && <Badge>You</Badge>}
        </span>
      ),
    },
    { title: 'Role', cell: ({ role }) => role },
    {
      title: 'State',
      cell: ({ disabled }) => (disabled ? <Badge>Disabled</Badge> : <Badge tone="good">Active</Badge>),
    },
    { title: 'Added', optional: true, cell: ({ createdAt }) => formatTime(createdAt) },
    { title: 'Last changed by', optional: true, cell: ({ changedBy }) => changedBy },
    {
      title: 'Actions',
      kind: 'control',
      cell: (user) => (
        <div className="row">
          <Button
            variant="quiet"
            aria-label={`Change rights of ${user.name}`}
            onClick={() => setDialog(<RightsDialog {...{ user, onClose }} />)}
          >
            Change rights
          </Button>
          <Button
            variant="quiet"
            aria-label={`Set password of ${user.name}`}
            onClick={() => setDialog(<SetPasswordDialog {...{ user, onClose }} />)}
          >
            Set password
          </Button>
        </div>
      ),
    },
  ];
  return (
    <>
      <LoginOffNotice />
      <Panel
        title="Users"
        flush
        actions={
          <Button variant="primary" onClick={() => setDialog(<AddUserDialog onClose={onClose} />)}>
            Add a user
          </Button>
        }
      >
        <Loaded query={users}>
          {(rows) =>
            rows.length > 0 ? (
              <Table label="Users" columns={columns} rows={rows} keyOf={({ id }) => id} />
            ) : (
              <Empty title="No users yet">
                Add one for each person, so that every change names who made it.
              </Empty>
            )
          }
        </Loaded>
      </Panel>
      {dialog}
    </>
  );
}
