import { routes, type ApiClient } from '@coilbench/api';
import { DemoBench } from './bench';
import { fillDevelopment } from './development';
import { CARDS, COILS, fillLine, TERMINALS } from './production-lines';

interface DemoProject {
  name: string;
  /** Written last, so they also show that the project is complete, even after it has been renamed. */
  notes: string;
  fill: (bench: DemoBench) => Promise<void>;
}

const PROJECTS: DemoProject[] = [
  {
    name: 'Demo: door reader',
    notes: 'Simulated. Three bare coils with the parts to match them, a tuned board and one still to tune.',
    fill: fillDevelopment,
  },
  {
    name: 'Demo: payment terminal',
    notes: 'Simulated. Five months of steady production, with a few failures and retests.',
    fill: (bench) => fillLine(bench, TERMINALS),
  },
  {
    name: 'Demo: ski pass',
    notes: 'Simulated. Cards whose resonance has been creeping down, although they still pass.',
    fill: (bench) => fillLine(bench, CARDS),
  },
  {
    name: 'Demo: wristband coil',
    notes: 'Simulated. Incoming inspection of bare coils.',
    fill: (bench) => fillLine(bench, COILS),
  },
];

/** Adds the simulated projects that are not there yet. */
export async function fillDemo(client: ApiClient): Promise<void> {
  await Promise.all(PROJECTS.map((project) => fillProject(client, project)));
}

async function fillProject(client: ApiClient, { name, notes, fill }: DemoProject): Promise<void> {
  const complete = await client.call(routes.listProjects, { query: { search: notes, archived: true } });
  if (complete.items.length > 0) return;
  const project = await client.call(routes.createProject, { body: { name, simulated: true } });
  // A real project that happens to have this name is left alone.
  if (!project.simulated) return;
  const bench = new DemoBench(client, project);
  await fill(bench);
  await client.call(routes.updateProject, { params: { id: project.id }, body: { notes } });
}
