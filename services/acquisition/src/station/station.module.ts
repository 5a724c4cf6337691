import { Broker, EventLog } from '@coilbench/event-log';
import { LOGGER, SETTINGS, type Logger, type Settings } from '@coilbench/runtime';
import { Inject, Module, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Station } from './station';
import { stationSettings } from './start-station';

/** The station that is part of the acquisition service. */
@Module({})
export class StationModule implements OnModuleInit, OnModuleDestroy {
  private station?: Station;

  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly broker: Broker,
    private readonly log: EventLog,
  ) {}

  async onModuleInit(): Promise<void> {
    const { broker, log, logger } = this;
    this.station = await Station.start({ ...stationSettings(this.settings), broker, log, logger });
  }

  async onModuleDestroy(): Promise<void> {
    await this.station?.stop();
  }
}
