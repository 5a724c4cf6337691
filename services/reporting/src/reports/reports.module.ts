import { Module } from '@nestjs/common';
import { ReportJobs } from './report-jobs.service';
import { ReportRenderer } from './report-renderer.service';
import { ReportsController } from './reports.controller';

@Module({ controllers: [ReportsController], providers: [ReportJobs, ReportRenderer] })
export class ReportsModule {}
