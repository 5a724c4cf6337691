import { routes, type ApiClient, type Schedule } from '@coilbench/api';
import { formatInterval, parseInterval } from '@coilbench/units';
import type { Command } from 'commander';
import { connectTo } from '../../connection/client';
import { projectNamed } from '../../connection/look-up';
import { withRetries } from '../../connection/retry';
import { formatTable, formatTime, printListing, runSingle } from '../../output';
import { findBench } from '../instruments/bench-options';
import { designFor } from './plan-file';
import { addDesignChoice, addJsonAndConnection, type DesignFlags } from './scope-flags';

const HEADINGS = ['Id', 'Sample', 'Instrument', 'Every', 'State', 'Last run'];

type AddFlags = DesignFlags & { every: string } & Pick<
    Schedule,
    'station' | 'instrument' | 'sample' | 'lot' | 'fixture' | 'ownCalibration'
  >;

const CHANGES: [string, string, (client: ApiClient, params: { id: string }) => Promise<Schedule>][] = [
  [
    'pause',
    'stop measuring for now',
    (client, params) => client.call(routes.updateSchedule, { params, body: { state: 'paused' } }),
  ],
  [
    'resume',
    'go on measuring',
    (client, params) => client.call(routes.updateSchedule, { params, body: { state: 'running' } }),
  ],
  ['remove', 'end it; its results stay', (client, params) => client.call(routes.removeSchedule, { params })],
];

export function addScheduleCommands(program: Command): void {
  const schedule = program.command('schedule').description('measure a sample again and again');

  const add = addDesignChoice(
    schedule.command('add').description("measure now and at intervals, judged by the design's current plan"),
  )
    .requiredOption('--every <interval>', 'such as 30s, 15min, 6h or 1d')
    .requiredOption('--sample <name>', 'what is attached')
    .requiredOption('--instrument <name>', 'what measures it')
    .option('--station <id>', 'needed where several stations have an instrument of that name')
    .option('--lot <name>', 'the lot to file the results under')
    .option('--fixture <name>', "choose among the instrument's calibrations")
    .option('--own-calibration', "use the instrument's own calibration");
  addJsonAndConnection(add).action((flags: AddFlags) =>
    runSingle(flags.json, () => create(flags), formatSchedule),
  );

  const list = schedule
    .command('list')
    .description('list the schedules')
    .option('--project <name>', 'only of this project');
  addJsonAndConnection(list).action(async (flags: Partial<DesignFlags>) => {
    const client = connectTo(flags);
    const project = flags.project === undefined ? undefined : await projectNamed(client, flags.project);
    await printListing(
      await client.call(routes.listSchedules, { query: { projectId: project?.id } }),
      flags.json,
      HEADINGS,
      cellsOf,
    );
  });

  for (const [name, description, change] of CHANGES) {
    addJsonAndConnection(schedule.command(name).description(description).argument('<id>')).action(
      (id: string, flags: Partial<DesignFlags>) =>
        runSingle(flags.json, () => change(connectTo(flags), { id }), formatSchedule),
    );
  }
}

async function create(flags: AddFlags): Promise<Schedule> {
  const { sample, lot, fixture, ownCalibration } = flags;
  const every = parseInterval(flags.every);
  const { client, params } = await findBench(flags);
  const design = await designFor(client, flags);
  const body = { designId: design.id, ...params, sample, lot, fixture, ownCalibration, every };
  return withRetries((options) => client.call(routes.createSchedule, { body }, options));
}

function cellsOf({ id, sample, station, instrument, every, state, lastRun }: Schedule): string[] {
  const last = lastRun ? `${formatTime(lastRun.at)} ${lastRun.error ?? ''}` : '';
  return [id, sample, `${station}/${instrument}`, formatInterval(every), state, last];
}

function formatSchedule(schedule: Schedule): string {
  return formatTable([HEADINGS, cellsOf(schedule)]);
}
