import { routes, type InputOf, type Page, type Sample } from '@coilbench/api';
import { Database, getProject, getSample, listSamples } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Samples } from './samples.service';

@Controller()
export class SamplesController {
  constructor(
    private readonly database: Database,
    private readonly samples: Samples,
  ) {}

  @Serves(routes.listSamples)
  async list(@Input() { params, query }: InputOf<typeof routes.listSamples>): Promise<Page<Sample>> {
    return listSamples(this.database, (await getProject(this.database, params.id)).id, query);
  }

  @Serves(routes.getSample)
  get(@Input() { params }: InputOf<typeof routes.getSample>): Promise<Sample> {
    return getSample(this.database, params.id);
  }

  @Serves(routes.updateSample)
  update(@Input() { params, body, actor }: InputOf<typeof routes.updateSample>): Promise<Sample> {
    return this.samples.relabel(params.id, body, actor);
  }
}
