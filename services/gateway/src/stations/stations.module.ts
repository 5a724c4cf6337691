import { Module } from '@nestjs/common';
import { CalibrationsModule } from '../calibrations/calibrations.module';
import { MeasurementsModule } from '../measurements/measurements.module';
import { BenchController } from './bench.controller';
import { Calibrating } from './calibrating.service';
import { Measuring } from './measuring.service';
import { StationTasks } from './station-tasks.service';
import { StationsController } from './stations.controller';
import { Stations } from './stations.service';
import { Tuning } from './tuning.service';

@Module({
  imports: [CalibrationsModule, MeasurementsModule],
  controllers: [StationsController, BenchController],
  providers: [Stations, StationTasks, Calibrating, Measuring, Tuning],
  exports: [Measuring],
})
export class StationsModule {}
