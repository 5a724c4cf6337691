import { routes, type InputOf, type Page, type SavedGeometry } from '@coilbench/api';
import { EventLog } from '@coilbench/event-log';
import { GeometrySaved, type DataOf } from '@coilbench/events';
import { Database, findGeometryNamed, found, listGeometries } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { refuseTakenName } from '../library/named-entity';
import { Changes } from '../system/changes';

type GeometryState = DataOf<typeof GeometrySaved>;

@Controller()
export class GeometriesController {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly changes: Changes,
  ) {}

  @Serves(routes.listGeometries)
  list(@Input() { query }: InputOf<typeof routes.listGeometries>): Promise<Page<SavedGeometry>> {
    return listGeometries(this.database, query);
  }

  @Serves(routes.saveGeometry)
  async save(@Input() { body, actor }: InputOf<typeof routes.saveGeometry>): Promise<SavedGeometry> {
    const id = (await findGeometryNamed(this.database, body.name))?.id ?? randomUUID();
    return this.change(id, actor, (current) => ({
      ...body,
      id,
      notes: body.notes ?? current?.notes ?? '',
      archived: false,
    }));
  }

  @Serves(routes.updateGeometry)
  async update(
    @Input() { params: { id }, body, actor }: InputOf<typeof routes.updateGeometry>,
  ): Promise<SavedGeometry> {
    if (body.name) refuseTakenName('geometry', id, await findGeometryNamed(this.database, body.name));
    return this.change(id, actor, (current) => ({ ...found(current, 'geometry'), ...body }));
  }

  private async change(
    id: string,
    actor: string,
    decide: (current?: GeometryState) => GeometryState,
  ): Promise<SavedGeometry> {
    const saved = await this.log.update(GeometrySaved, id, actor, decide);
    await this.changes.projected('geometries', saved);
    return { ...saved.data, changedBy: actor };
  }
}
