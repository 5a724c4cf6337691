import { Broker, EventLog } from '@coilbench/event-log';
import { Module, type DynamicModule, type Type } from '@nestjs/common';
import { LOGGER, type Logger } from './logger';
import { Readiness } from './readiness';
import { SETTINGS, type Settings } from './settings';

/** What every service can inject. */
export interface Runtime {
  settings: Settings;
  logger: Logger;
  broker: Broker;
  log: EventLog;
  readiness: Readiness;
}

@Module({})
export class RuntimeModule {
  static around(serviceModule: Type | DynamicModule, runtime: Runtime): DynamicModule {
    const providers = [
      { provide: SETTINGS, useValue: runtime.settings },
      { provide: LOGGER, useValue: runtime.logger },
      { provide: Broker, useValue: runtime.broker },
      { provide: EventLog, useValue: runtime.log },
      { provide: Readiness, useValue: runtime.readiness },
    ];
    return { module: RuntimeModule, global: true, imports: [serviceModule], providers, exports: providers };
  }
}
