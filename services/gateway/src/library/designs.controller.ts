import { routes, type Design, type InputOf, type Page, type Revision } from '@coilbench/api';
import { Database, getDesign, getProject, listDesigns, listRevisions } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Designs } from './designs.service';

@Controller()
export class DesignsController {
  constructor(
    private readonly database: Database,
    private readonly designs: Designs,
  ) {}

  @Serves(routes.listDesigns)
  async list(@Input() { params, query }: InputOf<typeof routes.listDesigns>): Promise<Page<Design>> {
    return listDesigns(this.database, (await getProject(this.database, params.id)).id, query);
  }

  @Serves(routes.createDesign)
  async create(@Input() { params, body, actor }: InputOf<typeof routes.createDesign>): Promise<Design> {
    return this.designs.named(
      (await getProject(this.database, params.id)).id,
      body.name,
      actor,
      body.settings,
    );
  }

  @Serves(routes.getDesign)
  get(@Input() { params }: InputOf<typeof routes.getDesign>): Promise<Design> {
    return getDesign(this.database, params.id);
  }

  @Serves(routes.updateDesign)
  update(@Input() { params, body, actor }: InputOf<typeof routes.updateDesign>): Promise<Design> {
    return this.designs.relabel(params.id, body, actor);
  }

  @Serves(routes.listRevisions)
  async revisions(@Input() { params }: InputOf<typeof routes.listRevisions>): Promise<Revision[]> {
    return listRevisions(this.database, (await getDesign(this.database, params.id)).id);
  }
}
