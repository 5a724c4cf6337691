import type { Logged } from '@coilbench/events';
import { Controller } from '@nestjs/common';
import { EventPattern } from '@nestjs/microservices';
import { PROJECTED_SUBJECTS } from './projections';
import { Projector } from './projector';

@Controller()
export class ProjectionController {
  constructor(private readonly projector: Projector) {}

  @EventPattern(PROJECTED_SUBJECTS, { concurrency: 128 })
  project(event: Logged): Promise<void> {
    return this.projector.project(event);
  }
}
