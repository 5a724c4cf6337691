import { ApiClient, routes } from '@coilbench/api';
import { freePort, startEmbeddedServers } from '@coilbench/embedded';
import { startRedis } from '../../libs/jobs/src/testing/redis-server';
import { eventually, removeFolder, runCoilbench, scratchFolder, spawnCoilbench } from './system';

/** One `coilbench service NAME` process. */
class ServiceProcess {
  running;

  constructor(
    readonly name: string,
    private readonly env: Record<string, string>,
  ) {}

  async start() {
    const { output, child } = (this.running = spawnCoilbench(['service', this.name], this.env));
    await eventually(() => expect(child.exitCode ?? output.stderr).toMatch('"msg":"started"'), 120_000);
  }

  end(signal: NodeJS.Signals) {
    this.running.child.kill(signal);
    return this.running.exited;
  }
}

/** Every service as a process of its own, on NATS, PostgreSQL and Redis servers that none of them started. */
export async function startSeparateServices(replicas: Record<string, number> = {}, settings = {}) {
  const folder = scratchFolder();
  const redis = await startRedis(folder);
  const servers = await startEmbeddedServers(folder);
  const { natsUrl, databaseUrl } = servers;
  const url = `http://127.0.0.1:${await freePort()}`;
  const env = {
    COILBENCH_NATS_URL: natsUrl,
    COILBENCH_DATABASE_URL: databaseUrl,
    COILBENCH_REDIS_URL: redis.url,
    COILBENCH_DATA: folder,
    COILBENCH_PORT: new URL(url).port,
    COILBENCH_URL: url,
    ...settings,
  };
  const services = ['reporting', 'analysis', 'calibration', 'acquisition', 'gateway'].flatMap((name) =>
    Array.from({ length: replicas[name] ?? 1 }, () => new ServiceProcess(name, env)),
  );
  const system = {
    ...{ url, natsUrl, databaseUrl, redisUrl: redis.url, servers, redis, services },
    client: new ApiClient(url),
    run: (...args: string[]) => runCoilbench(args, env),
    async stop() {
      await Promise.all(services.map((service) => service.end('SIGTERM')));
      await Promise.all([servers.stop(), redis.kill()]);
      removeFolder(folder);
    },
  };
  try {
    await Promise.all(services.map((service) => service.start()));
    await eventually(() => system.client.call(routes.getHealth, {}));
  } catch (error) {
    await system.stop();
    throw error;
  }
  return system;
}
