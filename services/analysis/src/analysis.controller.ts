import { EventLog } from '@coilbench/event-log';
import { SweepCorrected, type DataOf, type Logged } from '@coilbench/events';
import { Controller } from '@nestjs/common';
import { EventPattern } from '@nestjs/microservices';
import { analyseCorrected } from './analyse-corrected';
import { Plans } from './plans.store';

@Controller()
export class AnalysisController {
  constructor(
    private readonly log: EventLog,
    private readonly plans: Plans,
  ) {}

  @EventPattern(SweepCorrected.subject)
  async analyse(corrected: Logged<DataOf<typeof SweepCorrected>>): Promise<void> {
    const plan = await this.plans.load(corrected.data.run.planId);
    await this.log.append(analyseCorrected(corrected, plan));
  }
}
