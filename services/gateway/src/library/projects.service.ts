import { DEFAULT_DESIGN, type InputOf, type Project, type routes } from '@coilbench/api';
import { EventLog } from '@coilbench/event-log';
import { ProjectSaved } from '@coilbench/events';
import { Database, findDesign, findProjectNamed, found, getProject } from '@coilbench/read-model';
import { Injectable } from '@nestjs/common';
import { Changes } from '../system/changes';
import { Designs } from './designs.service';
import { createNamed, refuseTakenName } from './named-entity';

@Injectable()
export class Projects {
  constructor(
    private readonly database: Database,
    private readonly log: EventLog,
    private readonly changes: Changes,
    private readonly designs: Designs,
  ) {}

  /** The project of this name, made if new. */
  async named(name: string, actor: string, { notes = '', simulated = false } = {}): Promise<Project> {
    const existing = await findProjectNamed(this.database, name);
    if (existing) return existing;
    const state = { name, notes, archived: false, simulated, stock: {}, createdAt: new Date().toISOString() };
    const saved = await createNamed(this.log, ProjectSaved, '', state, actor);
    await this.changes.projected('projects', saved);
    return getProject(this.database, saved.data.id);
  }

  async create({
    body: { name, ...details },
    actor,
  }: InputOf<typeof routes.createProject>): Promise<Project> {
    const project = await this.named(name, actor, details);
    if (!(await findDesign(this.database, project.id)))
      await this.designs.named(project.id, DEFAULT_DESIGN, actor);
    return project;
  }

  async update({ params: { id }, body, actor }: InputOf<typeof routes.updateProject>): Promise<Project> {
    if (body.name) refuseTakenName('project', id, await findProjectNamed(this.database, body.name));
    const saved = await this.log.update(ProjectSaved, id, actor, (current) => ({
      ...found(current, 'project'),
      ...body,
    }));
    await this.changes.projected('projects', saved);
    return getProject(this.database, id);
  }
}
