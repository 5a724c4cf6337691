import { routes, type Alert, type BaselineState } from '@coilbench/api';
import { formatMetric, inOrder } from '@coilbench/production';
import type { Command } from 'commander';
import { connectTo } from '../../connection/client';
import { allItems, projectNamed } from '../../connection/look-up';
import { formatTable, formatTime, harmless, printListing, runSingle } from '../../output';
import {
  addDesignChoice,
  addJsonAndConnection,
  addScopeOptions,
  designFrom,
  partFrom,
  type DesignFlags,
  type ScopeFlags,
} from './scope-flags';

export function addAlertCommands(program: Command): void {
  const alerts = program.command('alerts').description('list and acknowledge drift alerts');

  const list = alerts
    .command('list', { isDefault: true })
    .description('list the open alerts, newest first')
    .option('--project <name>', 'only of this project')
    .option('--all', 'include the acknowledged ones');
  addJsonAndConnection(list).action(async (flags: Partial<DesignFlags> & { all?: boolean }) => {
    const client = connectTo(flags);
    const project = flags.project === undefined ? undefined : await projectNamed(client, flags.project);
    const query = { projectId: project?.id, state: flags.all ? 'all' : 'open' } as const;
    const items = allItems((cursor) => client.call(routes.listAlerts, { query: { ...query, cursor } }));
    await printListing(
      items,
      flags.json,
      ['Id', 'Raised', 'Project', 'Design', 'State', 'Drift'],
      alertCells,
    );
  });

  const acknowledge = alerts
    .command('acknowledge')
    .description('close an alert')
    .argument('<id>')
    .option('--note <text>', 'what was found or done');
  addJsonAndConnection(acknowledge).action((id: string, flags: Partial<DesignFlags> & { note?: string }) =>
    runSingle(
      flags.json,
      () => connectTo(flags).call(routes.acknowledgeAlert, { params: { id }, body: { note: flags.note } }),
      ({ message }) => `Acknowledged: ${harmless(message)}`,
    ),
  );
}

export function addBaselineCommands(program: Command): void {
  const baseline = program
    .command('baseline')
    .description('show, freeze or release what drift is measured against');
  const add = (
    command: Command,
    route: (typeof routes)['getBaseline' | 'freezeBaseline' | 'releaseBaseline'],
  ): Command =>
    addJsonAndConnection(command).action((flags: ScopeFlags) => {
      const call = async (): Promise<BaselineState> => {
        const { client, design } = await designFrom(flags);
        return client.call(route, {
          params: { id: design.id },
          ...(route.method === 'PUT' && { body: partFrom(flags) }),
        });
      };
      return runSingle(flags.json, call, formatBaseline);
    });
  add(
    addDesignChoice(baseline.command('show').description("show a design's frozen baseline")),
    routes.getBaseline,
  );
  add(
    addScopeOptions(
      baseline
        .command('freeze')
        .description('freeze it from a lot or a time; by default from the newest 30 results'),
      "default: the project's first",
    ),
    routes.freezeBaseline,
  );
  add(
    addDesignChoice(baseline.command('release').description('go back to the automatic baseline')),
    routes.releaseBaseline,
  );
}

function alertCells({ id, raisedAt, project, simulated, design, acknowledged, message }: Alert): string[] {
  const state = acknowledged ? `acknowledged by ${acknowledged.by}` : 'open';
  return [id, formatTime(raisedAt), simulated ? `${project} (simulated)` : project, design, state, message];
}

function formatBaseline({ frozen }: BaselineState): string {
  if (!frozen) return "The baseline is automatic: the design's first 30 results.";
  const rows = inOrder(frozen.metrics).map(([metric, { count, mean, sigma }]) => [
    metric,
    String(count),
    formatMetric(metric, mean),
    formatMetric(metric, sigma, 3),
  ]);
  const title = `Frozen from the results of ${formatTime(frozen.from)} to ${formatTime(frozen.to)}.`;
  return `${title}\n\n${formatTable([['Metric', 'Results', 'Mean', 'Sigma'], ...rows])}`;
}
