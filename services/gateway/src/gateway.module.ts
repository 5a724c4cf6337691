import { DatabaseModule } from '@coilbench/runtime';
import { Module } from '@nestjs/common';
import { CalibrationsModule } from './calibrations/calibrations.module';
import { HttpModule } from './http/http.module';
import { LibraryModule } from './library/library.module';
import { MeasurementsModule } from './measurements/measurements.module';
import { SystemModule } from './system/system.module';

@Module({
  imports: [
    // Shared by the rest
    DatabaseModule,
    HttpModule,
    SystemModule,
    // Features
    LibraryModule,
    CalibrationsModule,
    MeasurementsModule,
  ],
})
export class GatewayModule {}
