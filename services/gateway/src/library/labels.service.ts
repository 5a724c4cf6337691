import type { LabelChange } from '@coilbench/api';
import { EventLog } from '@coilbench/event-log';
import { LabelSaved, type DataOf } from '@coilbench/events';
import { Injectable } from '@nestjs/common';
import { Changes } from '../system/changes';

@Injectable()
export class Labels {
  constructor(
    private readonly log: EventLog,
    private readonly changes: Changes,
  ) {}

  async change(
    target: DataOf<typeof LabelSaved>['target'],
    id: string,
    change: LabelChange,
    actor: string,
  ): Promise<void> {
    const unlabelled = { id, target, name: null, notes: '', archived: false };
    const saved = await this.log.update(LabelSaved, id, actor, (current) => ({
      ...(current ?? unlabelled),
      ...change,
    }));
    await this.changes.projected('labels', saved);
  }
}
