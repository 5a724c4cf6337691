import { Module } from '@nestjs/common';
import { ImportController } from './import.controller';
import { StationModule } from './station/station.module';

@Module({ imports: [StationModule], controllers: [ImportController] })
export class AcquisitionModule {}
