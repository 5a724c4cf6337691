import { Database, migrate } from '@coilbench/read-model';
import { LOGGER, outlastOutage, type Logger } from '@coilbench/runtime';
import { Global, Inject, Module, type OnModuleInit } from '@nestjs/common';
import { ProjectionController } from './projection.controller';
import { Projector } from './projector';

/** Global modules start first, so the tables exist before any other part of the service needs them. */
@Global()
@Module({ controllers: [ProjectionController], providers: [Projector] })
export class ProjectionModule implements OnModuleInit {
  constructor(
    private readonly database: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onModuleInit(): Promise<void> {
    return outlastOutage(this.logger, () => migrate(this.database));
  }
}
