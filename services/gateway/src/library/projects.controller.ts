import { routes, type InputOf, type Page, type Project } from '@coilbench/api';
import { Database, getProject, listProjects } from '@coilbench/read-model';
import { Controller } from '@nestjs/common';
import { Input } from '../http/input.decorator';
import { Serves } from '../http/serves.decorator';
import { Projects } from './projects.service';

@Controller()
export class ProjectsController {
  constructor(
    private readonly database: Database,
    private readonly projects: Projects,
  ) {}

  @Serves(routes.listProjects)
  list(@Input() { query }: InputOf<typeof routes.listProjects>): Promise<Page<Project>> {
    return listProjects(this.database, query);
  }

  @Serves(routes.createProject)
  create(@Input() input: InputOf<typeof routes.createProject>): Promise<Project> {
    return this.projects.create(input);
  }

  @Serves(routes.getProject)
  get(@Input() { params }: InputOf<typeof routes.getProject>): Promise<Project> {
    return getProject(this.database, params.id);
  }

  @Serves(routes.updateProject)
  update(@Input() input: InputOf<typeof routes.updateProject>): Promise<Project> {
    return this.projects.update(input);
  }
}
