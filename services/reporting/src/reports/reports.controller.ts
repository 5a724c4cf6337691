import { RenderReport, type ReportRequest } from '@coilbench/events';
import { Controller } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { ReportJobs } from './report-jobs.service';

@Controller()
export class ReportsController {
  constructor(private readonly jobs: ReportJobs) {}

  @MessagePattern(RenderReport.subject)
  async render({ id, order }: ReportRequest): Promise<{ done: boolean }> {
    await this.jobs.start(id, order);
    return { done: await this.jobs.finishesSoon(id) };
  }
}
