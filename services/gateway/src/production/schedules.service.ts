import { MAX_SCHEDULES, type InputOf, type routes, type Schedule } from '@coilbench/api';
import { deriveId, EventLog } from '@coilbench/event-log';
import { ScheduleSaved, type ScheduleRecord } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { Database, found, getDesign, getSchedule, listSchedules } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Measuring } from '../stations/measuring.service';
import { Changes } from '../system/changes';
import { Timetable } from './timetable';

@Injectable()
export class Schedules {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly changes: Changes,
    private readonly measuring: Measuring,
    private readonly timetable: Timetable,
  ) {}

  async create({ body, actor, idempotencyKey }: InputOf<typeof routes.createSchedule>): Promise<Schedule> {
    const { projectId } = await getDesign(this.database, body.designId);
    if ((await listSchedules(this.database)).length >= MAX_SCHEDULES) {
      const message = `There are ${MAX_SCHEDULES} schedules, which is the limit. Remove one first.`;
      throw new Problem('too-many-schedules', message, 'conflict');
    }
    // A wrong instrument or a missing calibration is refused now, while somebody is there to read why.
    await this.measuring.plan(body, {
      ownCalibration: body.ownCalibration,
      fixture: body.fixture ?? undefined,
    });
    const id = idempotencyKey ? deriveId('schedule', idempotencyKey, JSON.stringify(body)) : randomUUID();
    return this.save(id, actor, (first) => first ?? { ...body, id, projectId, state: 'running' });
  }

  change(
    id: string,
    change: Partial<Pick<ScheduleRecord, 'every' | 'state'>>,
    actor: string,
  ): Promise<Schedule> {
    return this.save(id, actor, (stored) => {
      const current = found(stored, 'schedule');
      if (current.state !== 'removed') return { ...current, ...change };
      if (change.state === 'removed') return current;
      throw new Problem('schedule-removed', 'This schedule has been removed. Add a new one.', 'conflict');
    });
  }

  private async save(
    id: string,
    actor: string,
    decide: (current: ScheduleRecord | undefined) => ScheduleRecord,
  ): Promise<Schedule> {
    await this.changes.projected('schedules', await this.log.update(ScheduleSaved, id, actor, decide));
    await this.timetable.align();
    return getSchedule(this.database, id);
  }
}
