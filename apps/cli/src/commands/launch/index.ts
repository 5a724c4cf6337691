import { Argument, type Command } from 'commander';
import { once } from 'node:events';
import { SERVICES, type ServiceName } from './services';

const stopSignal = (): Promise<unknown> => Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);

export function addLaunchCommands(program: Command): void {
  program.commandsGroup('Starting the system:');
  program
    .command('up')
    .description('start everything on this PC, and stay in the foreground')
    .option('--data <dir>', 'folder that holds the data')
    .option('--port <number>', 'port of the web app and API')
    .action(async (options: { data?: string; port?: string }) => {
      const { defaultDataDir, startEmbeddedServers } = await import('@coilbench/embedded');
      const { readSettings } = await import('@coilbench/runtime');
      const given = readSettings({
        COILBENCH_LOG_LEVEL: 'warn',
        ...process.env,
        ...(options.port && { COILBENCH_PORT: options.port }),
      });
      const data = options.data ?? given.data ?? defaultDataDir();
      const servers = await startEmbeddedServers(data, given);
      const running: { stop(): Promise<void> }[] = [servers];
      try {
        const settings = { ...given, data, natsUrl: servers.natsUrl, databaseUrl: servers.databaseUrl };
        for (const load of Object.values(SERVICES)) {
          const service = await (await load()).start(settings);
          running.unshift(service);
          if ('url' in service) {
            servers.announce(String(service.url));
            console.log(`Coilbench is running at ${String(service.url)}`);
          }
        }
        await stopSignal();
      } finally {
        for (const part of running) await part.stop();
      }
    });
  program
    .command('service')
    .description('run one service against outside servers')
    .addArgument(new Argument('<name>').choices(Object.keys(SERVICES)))
    .action(async (name: ServiceName) => {
      const { readSettings } = await import('@coilbench/runtime');
      const service = await (await SERVICES[name]()).start(readSettings());
      await stopSignal();
      await service.stop();
    });
}
