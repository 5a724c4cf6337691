import { Module } from '@nestjs/common';
import { MeasurementsModule } from '../measurements/measurements.module';
import { LotFiles } from './lot-files.service';
import { Renderings } from './renderings.service';
import { ReportsController } from './reports.controller';
import { ResultFiles } from './result-files.service';
import { TypedFilesController } from './typed-files.controller';

@Module({
  imports: [MeasurementsModule],
  controllers: [ReportsController, TypedFilesController],
  providers: [LotFiles, Renderings, ResultFiles],
})
export class ReportsModule {}
