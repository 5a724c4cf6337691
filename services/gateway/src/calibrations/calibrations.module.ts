import { Module } from '@nestjs/common';
import { LibraryModule } from '../library/library.module';
import { CalibrationsController } from './calibrations.controller';
import { Calibrations } from './calibrations.service';

@Module({
  imports: [LibraryModule],
  controllers: [CalibrationsController],
  providers: [Calibrations],
  exports: [Calibrations],
})
export class CalibrationsModule {}
