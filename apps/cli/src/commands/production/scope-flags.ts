import type { ApiClient, Design, Project } from '@coilbench/api';
import type { Command } from 'commander';
import { addConnectionOptions, connectTo, type ConnectionFlags } from '../../connection/client';
import { parseTime } from '../../connection/file-sender';
import { designNamed, projectNamed } from '../../connection/look-up';

export interface DesignFlags extends ConnectionFlags {
  project: string;
  design?: string;
  json?: boolean;
}

export interface ScopeFlags extends DesignFlags {
  lot?: string;
  station?: string;
  from?: string;
  to?: string;
}

export function addJsonAndConnection(command: Command): Command {
  return addConnectionOptions(command.option('--json', 'print JSON'));
}

export function addDesignChoice(command: Command, designHelp = "default: the project's first"): Command {
  return command.requiredOption('--project <name>', 'the project').option('--design <name>', designHelp);
}

export function addScopeOptions(command: Command, designHelp = 'only this design'): Command {
  return addDesignChoice(command, designHelp)
    .option('--lot <name>', 'only this lot')
    .option('--station <name>', 'only this station')
    .option('--from <time>', 'only from this ISO 8601 time on')
    .option('--to <time>', 'only up to this time, or to the end of this day');
}

export async function designFrom(flags: DesignFlags): Promise<{ client: ApiClient; design: Design }> {
  const client = connectTo(flags);
  return {
    client,
    design: await designNamed(client, await projectNamed(client, flags.project), flags.design),
  };
}

export function partFrom({
  lot,
  station,
  from,
  to,
}: ScopeFlags): Pick<ScopeFlags, 'lot' | 'station' | 'from' | 'to'> {
  const end = to && /^[\d-]{10}$/.test(to) ? `${to}T23:59:59.999Z` : to;
  return { lot, station, from: from && parseTime(from, '--from'), to: end && parseTime(end, '--to') };
}

export async function scopeFrom(flags: ScopeFlags): Promise<{
  client: ApiClient;
  project: Project;
  query: ReturnType<typeof partFrom> & { designId?: string };
}> {
  const client = connectTo(flags);
  const project = await projectNamed(client, flags.project);
  const design = flags.design === undefined ? undefined : await designNamed(client, project, flags.design);
  return { client, project, query: { ...partFrom(flags), designId: design?.id } };
}
