import { Module } from '@nestjs/common';
import { AnalysisController } from './analysis.controller';
import { Plans } from './plans.store';

@Module({ controllers: [AnalysisController], providers: [Plans] })
export class AnalysisModule {}
