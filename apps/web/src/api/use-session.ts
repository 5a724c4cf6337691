import { roleAllows, type Route, type Session } from '@coilbench/api';
import { createContext, use } from 'react';

export interface ActiveSession extends Session {
  user: NonNullable<Session['user']>;
}

export const SessionContext = createContext<ActiveSession | undefined>(undefined);

/** Who is using the page. Where no login is required, that is "local", an admin. */
export function useSession(): ActiveSession {
  const session = use(SessionContext);
  if (!session) throw new Error('Pages are shown only inside the session gate.');
  return session;
}

/** Why the user may not call the route, or nothing if they may. */
export function useRefusal(route: Pick<Route, 'role'> | undefined): string | undefined {
  const user = use(SessionContext)?.user;
  if (!route || !user || roleAllows(user.role, route.role)) return undefined;
  return `This needs the ${route.role} role, and yours is ${user.role}. Ask an admin.`;
}
