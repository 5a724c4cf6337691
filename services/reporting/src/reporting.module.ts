import { DatabaseModule } from '@coilbench/runtime';
import { Module } from '@nestjs/common';
import { ProjectionModule } from './projection/projection.module';

@Module({ imports: [DatabaseModule, ProjectionModule] })
export class ReportingModule {}
