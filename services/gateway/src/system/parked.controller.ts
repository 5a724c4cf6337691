import { routes, type InputOf, type ParkedMessage } from '@coilbench/api';
import { Broker, EventLog } from '@coilbench/event-log';
import { ParkingChanged, retryParkedCommand } from '@coilbench/events';
import { Database, found, listParkedMessages } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Changes } from './changes';

@Controller()
export class ParkedController {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly broker: Broker,
    private readonly changes: Changes,
  ) {}

  @Serves(routes.listParked)
  list(): Promise<ParkedMessage[]> {
    return listParkedMessages(this.database);
  }

  @Serves(routes.retryParked)
  async retry(
    @Input() { params: { id }, actor }: InputOf<typeof routes.retryParked>,
  ): Promise<ParkedMessage> {
    const { data, time } = found(await this.log.latest(ParkingChanged, id), 'parked message');
    const { consumer, messageSequence, error } = data;
    if (data.parked) await this.broker.request(retryParkedCommand(consumer), { messageSequence, actor });
    await this.changes.projected(
      'parkedMessages',
      found(await this.log.latest(ParkingChanged, id), 'parked message'),
    );
    return { id, consumer, messageSequence, error, parkedAt: time };
  }
}
