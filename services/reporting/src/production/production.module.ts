import { Database, grantDashboards } from '@coilbench/read-model';
import { LOGGER, outlastOutage, SETTINGS, type Logger, type Settings } from '@coilbench/runtime';
import { Inject, Module, type OnModuleInit } from '@nestjs/common';
import { Alerts } from './alerts';
import { CatchUp } from './catch-up';
import { Monitor } from './monitor';
import { Webhook } from './webhook';

@Module({ providers: [Webhook, Alerts, CatchUp, Monitor] })
export class ProductionModule implements OnModuleInit {
  constructor(
    private readonly database: Database,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async onModuleInit(): Promise<void> {
    const { grafanaPassword } = this.settings;
    if (grafanaPassword)
      await outlastOutage(this.logger, () => grantDashboards(this.database, grafanaPassword));
  }
}
