import { routes, type Design, type Schedule } from '@coilbench/api';
import { formatInterval } from '@coilbench/units';
import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { useAction, useApi } from '../../api';
import {
  Badge,
  Button,
  Empty,
  ErrorNotice,
  FormDialog,
  formatTime,
  Loaded,
  Panel,
  Table,
  type Column,
} from '../../ui';
import { measurementAddress } from '../addresses';
import { NewScheduleDialog } from './new-schedule-dialog';

export function SchedulesTab({ design, designs }: { design: Design; designs: Design[] }): ReactElement {
  const schedules = useApi(routes.listSchedules, { query: { projectId: design.projectId } });
  const update = useAction(routes.updateSchedule);
  const [adding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<Schedule>();
  const columns: Column<Schedule>[] = [
    { title: 'Sample', cell: ({ sample }) => sample },
    {
      title: 'Design',
      optional: true,
      cell: ({ designId }) => designs.find(({ id }) => id === designId)?.name,
    },
    { title: 'Instrument', cell: ({ instrument, station }) => `${instrument} on ${station}` },
    { title: 'Every', kind: 'number', cell: ({ every }) => formatInterval(every) },
    {
      title: 'State',
      cell: ({ state }) => (state === 'running' ? <Badge tone="good">Running</Badge> : <Badge>Paused</Badge>),
    },
    { title: 'Last run', cell: ({ lastRun }) => (lastRun ? <LastRun {...lastRun} /> : '–') },
    {
      title: 'Change',
      kind: 'control',
      cell: (schedule) => {
        const state = schedule.state === 'running' ? 'paused' : 'running';
        return (
          <div className="row">
            <Button
              needs={routes.updateSchedule}
              onClick={() => update.mutate({ params: { id: schedule.id }, body: { state } })}
            >
              {state === 'paused' ? 'Pause' : 'Resume'}
            </Button>
            <Button needs={routes.removeSchedule} onClick={() => setRemoving(schedule)}>
              Remove
            </Button>
          </div>
        );
      },
    },
  ];
  return (
    <>
      <ErrorNotice error={update.error} />
      <Panel
        title="Repeat measurements"
        flush
        actions={
          <Button variant="primary" needs={routes.createSchedule} onClick={() => setAdding(true)}>
            Add a schedule
          </Button>
        }
      >
        <Loaded query={schedules}>
          {(rows) =>
            rows.length > 0 ? (
              <Table label="Schedules" columns={columns} rows={rows} keyOf={({ id }) => id} />
            ) : (
              <Empty title="Nothing is measured by itself yet">
                A schedule measures a sample that stays attached, again and again: to watch it age or warm up,
                or to watch the bench.
              </Empty>
            )
          }
        </Loaded>
      </Panel>
      {adding && <NewScheduleDialog design={design} designs={designs} onClose={() => setAdding(false)} />}
      {removing && <RemoveDialog schedule={removing} onClose={() => setRemoving(undefined)} />}
    </>
  );
}

function LastRun({ at, measurementId, error }: NonNullable<Schedule['lastRun']>): ReactElement {
  if (measurementId) return <Link to={measurementAddress(measurementId)}>{formatTime(at)}</Link>;
  return (
    <>
      <Badge tone="bad">Not measured</Badge> {formatTime(at)}: {error}
    </>
  );
}

function RemoveDialog({
  schedule: { id, sample },
  onClose,
}: {
  schedule: Schedule;
  onClose: () => void;
}): ReactElement {
  const remove = useAction(routes.removeSchedule);
  const run = (): void => remove.mutate({ params: { id } }, { onSuccess: onClose });
  return (
    <FormDialog
      title="Remove the schedule"
      onClose={onClose}
      action={remove}
      submit={{ label: 'Remove', run, danger: true }}
    >
      <p>“{sample}” is no longer measured. Its results stay.</p>
    </FormDialog>
  );
}
