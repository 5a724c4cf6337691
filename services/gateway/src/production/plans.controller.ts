import { routes, type InputOf, type Page, type PlanDraft, type PlanVersion } from '@coilbench/api';
import { Database, getDesign, getPlan, listPlans } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Plans } from './plans.service';

@Controller()
export class PlansController {
  constructor(
    private readonly database: Database,
    private readonly plans: Plans,
  ) {}

  @Serves(routes.listPlans)
  async list(@Input() { params, query }: InputOf<typeof routes.listPlans>): Promise<Page<PlanVersion>> {
    return listPlans(this.database, (await getDesign(this.database, params.id)).id, query);
  }

  @Serves(routes.savePlan)
  save(@Input() { params, body, actor }: InputOf<typeof routes.savePlan>): Promise<PlanVersion> {
    return this.plans.save(params.id, body.yaml, actor);
  }

  @Serves(routes.getPlan)
  get(@Input() { params }: InputOf<typeof routes.getPlan>): Promise<PlanVersion> {
    return getPlan(this.database, params.id);
  }

  @Serves(routes.checkPlan)
  check(@Input() { body }: InputOf<typeof routes.checkPlan>): Promise<PlanDraft> {
    return this.plans.read(body.yaml);
  }

  @Serves(routes.proposePlan)
  propose(@Input() { body }: InputOf<typeof routes.proposePlan>): Promise<PlanDraft> {
    return this.plans.propose(body.measurementIds, body.envelope);
  }
}
