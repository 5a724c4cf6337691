import { Module } from '@nestjs/common';
import { LibraryModule } from '../library/library.module';
import { Imports } from './imports.service';
import { MeasurementsController } from './measurements.controller';
import { Measurements } from './measurements.service';
import { Orders } from './orders.service';
import { ReanalysesController } from './reanalyses.controller';
import { Reanalyses } from './reanalyses.service';

@Module({
  imports: [LibraryModule],
  controllers: [MeasurementsController, ReanalysesController],
  providers: [Imports, Measurements, Orders, Reanalyses],
  exports: [Measurements, Orders],
})
export class MeasurementsModule {}
