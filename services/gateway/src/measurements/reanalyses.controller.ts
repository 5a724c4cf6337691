import { routes, type InputOf, type Measurement, type ResponseOf } from '@coilbench/api';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Designs } from '../library/designs.service';
import { Reanalyses } from './reanalyses.service';

@Controller()
export class ReanalysesController {
  constructor(
    private readonly reanalyses: Reanalyses,
    private readonly designs: Designs,
  ) {}

  @Serves(routes.reanalyse)
  one(@Input() input: InputOf<typeof routes.reanalyse>): Promise<Measurement> {
    return this.reanalyses.one(input);
  }

  @Serves(routes.reanalyseMany)
  many(
    @Input() input: InputOf<typeof routes.reanalyseMany>,
  ): Promise<ResponseOf<typeof routes.reanalyseMany>> {
    return this.reanalyses.many(input);
  }

  @Serves(routes.reviseDesign)
  async revise(
    @Input() { params, body, actor }: InputOf<typeof routes.reviseDesign>,
  ): Promise<ResponseOf<typeof routes.reviseDesign>> {
    const design = await this.designs.revise(params.id, body.settings, actor);
    return { ...design, recomputed: await this.reanalyses.afterRevision(design, actor) };
  }
}
