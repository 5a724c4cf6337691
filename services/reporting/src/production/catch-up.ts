import { consumerProgress, EventLog, STREAM } from '@coilbench/event-log';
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
    const end = (this.backlogEnd ??= (await (await this.log.manager).streams.info(STREAM)).state.last_seq);
    const past = (await consumerProgress(this.log, 'reporting'))
      .filter(({ lag, handled }) => lag === 0 || handled >= end)
      .map(({ subject }) => subject);
    return (this.done = PROJECTED_SUBJECTS.every((subject) => past.includes(subject)));
  }
}
