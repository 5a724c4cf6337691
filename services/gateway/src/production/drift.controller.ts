import { routes, type Alert, type BaselineState, type InputOf, type Page } from '@coilbench/api';
import { Database, findFrozenBaseline, getDesign, listAlerts } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { DriftControl } from './drift.service';

@Controller()
export class DriftController {
  constructor(
    private readonly database: Database,
    private readonly drift: DriftControl,
  ) {}

  @Serves(routes.listAlerts)
  alerts(@Input() { query }: InputOf<typeof routes.listAlerts>): Promise<Page<Alert>> {
    return listAlerts(this.database, query);
  }

  @Serves(routes.acknowledgeAlert)
  acknowledge(@Input() { params, body, actor }: InputOf<typeof routes.acknowledgeAlert>): Promise<Alert> {
    return this.drift.acknowledge(params.id, body.note, actor);
  }

  @Serves(routes.getBaseline)
  async baseline(@Input() { params }: InputOf<typeof routes.getBaseline>): Promise<BaselineState> {
    return {
      frozen: await findFrozenBaseline(this.database, (await getDesign(this.database, params.id)).id),
    };
  }

  @Serves(routes.freezeBaseline)
  freeze(@Input() { params, body, actor }: InputOf<typeof routes.freezeBaseline>): Promise<BaselineState> {
    return this.drift.freeze(params.id, body, actor);
  }

  @Serves(routes.releaseBaseline)
  release(@Input() { params, actor }: InputOf<typeof routes.releaseBaseline>): Promise<BaselineState> {
    return this.drift.saveBaseline(params.id, null, actor);
  }
}
