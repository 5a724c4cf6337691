import { routes, type Session } from '@coilbench/api';
import { useState, type ReactElement, type ReactNode } from 'react';
import { SessionContext, useApi, type ActiveSession } from '../api';
import { ErrorNotice, Loading } from '../ui';
import { LoginDialog, LoginPage } from './login';
import './access.css';

const RETRY_MS = 1500;

const isActive = (session: Session | undefined): session is ActiveSession => !!session?.user;

/**
 * Shows the app once the user is known. The login takes the place of the wanted page at its own address. When a
 * session ends, the page stays behind the login, so that nothing typed into it is lost.
 */
export function SessionGate({ children }: { children: ReactNode }): ReactElement {
  const [latest, setLatest] = useState<ActiveSession>();
  // Polling also notices a login in another tab.
  const { data: session, error } = useApi(routes.getSession, {}, { poll: latest ? undefined : RETRY_MS });
  if (isActive(session) && session !== latest) setLatest(session);

  if (latest) {
    return (
      <SessionContext value={latest}>
        {children}
        {!isActive(session) && <LoginDialog name={latest.user.name} />}
      </SessionContext>
    );
  }
  if (session) return <LoginPage />;
  return (
    <main>{error ? <ErrorNotice error={error} title="Coilbench is not answering" /> : <Loading />}</main>
  );
}
