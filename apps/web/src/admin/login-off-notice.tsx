import type { ReactNode } from 'react';
import { useSession } from '../api';
import { Notice } from '../ui';

export function LoginOffNotice(): ReactNode {
  return (
    !useSession().loginRequired && (
      <Notice title="No login is required, as only this PC can connect">
        Users and tokens count once Coilbench is open to the network, as with{' '}
        <code>coilbench up --host 0.0.0.0</code>.
      </Notice>
    )
  );
}
