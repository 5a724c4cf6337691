import { Problem } from '@coilbench/problem';
import type { Settings } from '@coilbench/runtime';
import type { IncomingHttpHeaders } from 'node:http';

type Exposure = Pick<Settings, 'host' | 'publicUrl'>;

function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** A public address means a proxy in front, through which others can reach even a loopback port. */
export function loginRequired({ host, publicUrl }: Exposure): boolean {
  return !isLoopback(host) || publicUrl !== undefined;
}

/** Keeps other web sites from using the visitor's browser to reach Coilbench, directly or by DNS rebinding. */
export function refuseForeignRequest(headers: IncomingHttpHeaders, exposure: Exposure): void {
  const { host = '', origin } = headers;
  if (!loginRequired(exposure) && !isLoopback(host.replace(/:\d+$/, ''))) {
    const message =
      'This Coilbench answers only as localhost. To reach it under another name, set COILBENCH_PUBLIC_URL, which requires login.';
    throw new Problem('foreign-host', message, 'forbidden');
  }
  const own = [`http://${host}`, `https://${host}`, exposure.publicUrl && new URL(exposure.publicUrl).origin];
  // Images and scripts carry no Origin. Following a link is fine.
  const embedded =
    /^(cross|same)-site$/.test(String(headers['sec-fetch-site'])) && headers['sec-fetch-dest'] !== 'document';
  if (embedded || (origin !== undefined && !own.includes(origin))) {
    throw new Problem(
      'foreign-origin',
      "Pages of other sites may not use this API. Open Coilbench's own address.",
      'forbidden',
    );
  }
}
