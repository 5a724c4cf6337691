import { Module } from '@nestjs/common';
import { DesignsController } from './designs.controller';
import { Designs } from './designs.service';
import { Labels } from './labels.service';
import { ProjectsController } from './projects.controller';
import { Projects } from './projects.service';
import { SamplesController } from './samples.controller';
import { Samples } from './samples.service';

const services = [Projects, Designs, Samples, Labels];

@Module({
  controllers: [ProjectsController, DesignsController, SamplesController],
  providers: services,
  exports: services,
})
export class LibraryModule {}
