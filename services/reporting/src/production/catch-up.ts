import { EventLog, STREAM } from '@coilbench/event-log';
import { Injectable } from '@nestjs/common';
import { PROJECTED_SUBJECTS } from '../projection/projections';

/** While old events are being replayed, the tables show the past, and drift in it must not be raised again. */
@Injectable()
export class CatchUp {
  private backlogEnd?: number;
  private done = false;

  constructor(private readonly log: EventLog) {}

  /** Whether all that was in the log when the service started has been projected. */
  async isDone(): Promise<boolean> {
    if (this.done) return true;
    const manager = await this.log.manager;
    this.backlogEnd ??= (await manager.streams.info(STREAM)).state.last_seq;
    const waitingFor = new Set(PROJECTED_SUBJECTS);
    for await (const { name, config, num_pending, num_ack_pending, ack_floor } of manager.consumers.list(
      STREAM,
    )) {
      const past = num_pending + num_ack_pending === 0 || ack_floor.stream_seq >= this.backlogEnd;
      if (past && name.startsWith('reporting-')) waitingFor.delete(config.filter_subject ?? '');
    }
    return (this.done = waitingFor.size === 0);
  }
}
