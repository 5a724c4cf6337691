import { Module } from '@nestjs/common';
import { CalibrationController } from './calibration.controller';
import { Calibrations } from './calibrations.store';

@Module({ controllers: [CalibrationController], providers: [Calibrations] })
export class CalibrationModule {}
