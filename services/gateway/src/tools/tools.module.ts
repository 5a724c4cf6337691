import { Module } from '@nestjs/common';
import { CalculationsController } from './calculations.controller';
import { GeometriesController } from './geometries.controller';

@Module({ controllers: [CalculationsController, GeometriesController] })
export class ToolsModule {}
