import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { METRICS_CONTENT_TYPE, renderMetrics } from './metrics';
import type { Runtime } from './runtime.module';

/** `/live`, `/health` and `/metrics` for a service that has no HTTP interface of its own. */
export async function startProbeServer({ settings, readiness, log }: Runtime): Promise<Server> {
  const respond = async (path: string | undefined, response: ServerResponse): Promise<unknown> => {
    if (path === '/live') return response.end();
    if (path === '/metrics')
      return response.setHeader('content-type', METRICS_CONTENT_TYPE).end(await renderMetrics(log));
    if (path !== '/health') return response.writeHead(404).end();
    const report = await readiness.report();
    return response
      .writeHead(report.ready ? 200 : 503, { 'content-type': 'application/json' })
      .end(JSON.stringify(report));
  };
  const server = createServer((request, response) => void respond(request.url, response));
  await once(server.listen(settings.healthPort, settings.host), 'listening');
  return server;
}
