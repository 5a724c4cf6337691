import { routes, type InputOf, type Schedule } from '@coilbench/api';
import { Database, listSchedules } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Schedules } from './schedules.service';

@Controller()
export class SchedulesController {
  constructor(
    private readonly database: Database,
    private readonly schedules: Schedules,
  ) {}

  @Serves(routes.listSchedules)
  list(@Input() { query }: InputOf<typeof routes.listSchedules>): Promise<Schedule[]> {
    return listSchedules(this.database, query);
  }

  @Serves(routes.createSchedule)
  create(@Input() input: InputOf<typeof routes.createSchedule>): Promise<Schedule> {
    return this.schedules.create(input);
  }

  @Serves(routes.updateSchedule)
  update(@Input() { params, body, actor }: InputOf<typeof routes.updateSchedule>): Promise<Schedule> {
    return this.schedules.change(params.id, body, actor);
  }

  @Serves(routes.removeSchedule)
  remove(@Input() { params, actor }: InputOf<typeof routes.removeSchedule>): Promise<Schedule> {
    return this.schedules.change(params.id, { state: 'removed' }, actor);
  }
}
