import { Module } from '@nestjs/common';
import { MeasurementsModule } from '../measurements/measurements.module';
import { DriftController } from './drift.controller';
import { DriftControl } from './drift.service';
import { PlansController } from './plans.controller';
import { Plans } from './plans.service';
import { StatisticsController } from './statistics.controller';

@Module({
  imports: [MeasurementsModule],
  controllers: [PlansController, StatisticsController, DriftController],
  providers: [Plans, DriftControl],
})
export class ProductionModule {}
