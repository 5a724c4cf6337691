import { routes } from '@coilbench/api';
import type { ReactElement } from 'react';
import { Page, Restricted, Tabs } from '../ui';
import { ParkedMessages } from './parked-messages';
import { SystemState } from './system-state';
import { Tokens } from './tokens';
import { Users } from './users';
import './admin.css';

const TABS = [
  { key: 'system', label: 'System', content: <SystemState /> },
  {
    key: 'parked',
    label: 'Parked messages',
    content: (
      <Restricted needs={routes.listParked}>
        <ParkedMessages />
      </Restricted>
    ),
  },
  {
    key: 'users',
    label: 'Users',
    content: (
      <Restricted needs={routes.listUsers}>
        <Users />
      </Restricted>
    ),
  },
  { key: 'tokens', label: 'API tokens', content: <Tokens /> },
];

export default function AdminPage(): ReactElement {
  return (
    <Page title="Admin">
      <Tabs label="Admin" tabs={TABS} />
    </Page>
  );
}
