import type { LabelChange, Sample } from '@coilbench/api';
import { deriveId } from '@coilbench/event-log';
import { Database, findRenamedSamples, getSample, isProjected } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { Labels } from './labels.service';
import { refuseTakenName } from './named-entity';

/** A sample exists by being measured. Its id follows from its name, unless a renaming has moved that name. */
export function sampleIdOf(projectId: string, name: string, renamed: Map<string, string>): string {
  for (const [id, presentName] of renamed) if (presentName === name) return id;
  for (let attempt = 0; ; attempt++) {
    const id = deriveId('sample', projectId, name, attempt);
    if (!renamed.has(id)) return id;
  }
}

@Injectable()
export class Samples {
  constructor(
    private readonly database: Database,
    private readonly labels: Labels,
  ) {}

  async relabel(id: string, change: LabelChange, actor: string): Promise<Sample> {
    const { projectId } = await getSample(this.database, id);
    if (change.name) {
      const renamed = await findRenamedSamples(this.database, projectId);
      const namesake = { id: sampleIdOf(projectId, change.name, renamed), name: change.name };
      if (await isProjected(this.database, 'samples', namesake.id, 0))
        refuseTakenName('sample', id, namesake);
    }
    await this.labels.change('sample', id, change, actor);
    return getSample(this.database, id);
  }
}
