import type { LabelChange, Sample } from '@coilbench/api';
import { deriveId } from '@coilbench/event-log';
import { Database, findRenamedSamples, getSample, isProjected } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { Labels } from './labels.service';
import { refuseTakenName } from './named-entity';

@Injectable()
export class Samples {
  constructor(
    private readonly database: Database,
    private readonly labels: Labels,
  ) {}

  /** A sample exists by being measured. Its id follows from its name, unless a renaming has moved that name. */
  async idOf(projectId: string, name: string): Promise<string> {
    for (let attempt = 0; ; attempt++) {
      const id = deriveId('sample', projectId, name, attempt);
      const renamed = await findRenamedSamples(this.database, projectId, name, id);
      const namesake = renamed.find((sample) => sample.name === name);
      if (namesake || renamed.length === 0) return namesake?.id ?? id;
    }
  }

  async relabel(id: string, change: LabelChange, actor: string): Promise<Sample> {
    const { projectId } = await getSample(this.database, id);
    if (change.name) {
      const namesake = { id: await this.idOf(projectId, change.name), name: change.name };
      if (await isProjected(this.database, 'samples', namesake.id, 0))
        refuseTakenName('sample', id, namesake);
    }
    await this.labels.change('sample', id, change, actor);
    return getSample(this.database, id);
  }
}
