import type { IncomingHttpHeaders } from 'node:http';

const COOKIE = 'coilbench-session';

export function presentedToken({ authorization, cookie }: IncomingHttpHeaders): string | undefined {
  if (authorization !== undefined) return /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  return new RegExp(`(?:^|; *)${COOKIE}=([^;]+)`).exec(cookie ?? '')?.[1];
}

/** An empty token with no time left removes the cookie. */
export function sessionCookie(token: string, seconds: number, secure: boolean): string {
  return `${COOKIE}=${token}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`;
}
