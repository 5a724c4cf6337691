import { Global, Module } from '@nestjs/common';
import { Changes } from './changes';
import { ParkedController } from './parked.controller';
import { SystemController } from './system.controller';

@Global()
@Module({ controllers: [SystemController, ParkedController], providers: [Changes], exports: [Changes] })
export class SystemModule {}
