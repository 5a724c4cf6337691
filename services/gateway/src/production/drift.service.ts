import type { Alert, BaselineState, Scope } from '@coilbench/api';
import { EventLog } from '@coilbench/event-log';
import { AlertAcknowledged, BaselineSaved, type FrozenBaseline } from '@coilbench/events';
import { Database, getAlert, getDesign, measureBaseline } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { Changes } from '../system/changes';

@Injectable()
export class DriftControl {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly changes: Changes,
  ) {}

  async acknowledge(alertId: string, note: string, actor: string): Promise<Alert> {
    const { id, projectId } = await getAlert(this.database, alertId);
    const saved = await this.log.update(
      AlertAcknowledged,
      id,
      actor,
      (first) => first ?? { id, projectId, note },
    );
    await this.changes.projected('acknowledgements', saved);
    return getAlert(this.database, id);
  }

  /** The event holds the figures themselves, so later corrections of these results do not move the baseline. */
  async freeze(designId: string, part: Omit<Scope, 'projectId'>, actor: string): Promise<BaselineState> {
    const { projectId } = await getDesign(this.database, designId);
    return this.saveBaseline(
      designId,
      await measureBaseline(this.database, { ...part, projectId, designId }),
      actor,
    );
  }

  async saveBaseline(designId: string, frozen: FrozenBaseline | null, actor: string): Promise<BaselineState> {
    const { id, projectId } = await getDesign(this.database, designId);
    await this.changes.projected(
      'baselines',
      await this.log.update(BaselineSaved, id, actor, () => ({ id, projectId, frozen })),
    );
    return { frozen };
  }
}
