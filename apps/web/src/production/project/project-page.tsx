import { MAX_PAGE_SIZE, routes, type Design, type Project } from '@coilbench/api';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { useApi } from '../../api';
import { Empty, LinkButton, Loaded, Page, SimulatedBadge, Tabs } from '../../ui';
import { TO_PRODUCTION } from '../addresses';
import { Alerts } from '../alerts';
import { DriftTab } from '../charts/drift-tab';
import { PlanTab } from '../plan/plan-tab';
import { SchedulesTab } from '../schedules/schedules-tab';
import { LotsTab } from './lots-tab';
import { ResultsTab } from './results-tab';
import { ScopeBar } from './scope-bar';
import { StatisticsTab } from './statistics-tab';
import { useScope } from './use-scope';

export function ProjectPage(): ReactElement {
  const params = { id: useParams().id! };
  const project = useApi(routes.getProject, { params });
  const designs = useApi(routes.listDesigns, { params, query: { limit: MAX_PAGE_SIZE } });
  return (
    <Page
      title={project.data?.name ?? 'Project'}
      crumbs={TO_PRODUCTION}
      badges={<SimulatedBadge simulated={project.data?.simulated} />}
      actions={
        project.data && (
          <>
            <LinkButton to={`/library/projects/${params.id}`}>In the library</LinkButton>
            <LinkButton to={`/production/operator?project=${params.id}`}>Test samples</LinkButton>
          </>
        )
      }
    >
      <Loaded query={project}>
        {(loaded) => (
          <Loaded query={designs}>{({ items }) => <ProjectTabs project={loaded} designs={items} />}</Loaded>
        )}
      </Loaded>
    </Page>
  );
}

function ProjectTabs({ project, designs }: { project: Project; designs: Design[] }): ReactElement {
  const scope = useScope(project.id);
  if (designs.length === 0)
    return <Empty title="This project has no design">Add or restore one in the library.</Empty>;
  const design = designs.find(({ id }) => id === scope.query.designId) ?? designs[0];
  const scoped = (content: ReactElement): ReactElement => (
    <>
      <ScopeBar projectId={project.id} designs={designs} />
      {content}
    </>
  );
  const tabs = [
    { key: 'drift', label: 'Control charts', content: <DriftTab scope={scope} designs={designs} /> },
    { key: 'statistics', label: 'Statistics', content: scoped(<StatisticsTab scope={scope} />) },
    { key: 'lots', label: 'Lots and reports', content: scoped(<LotsTab scope={scope} />) },
    { key: 'results', label: 'Verdicts', content: scoped(<ResultsTab scope={scope} />) },
    { key: 'alerts', label: 'Alerts', content: <Alerts projectId={project.id} /> },
    {
      key: 'plan',
      label: 'Test plan',
      content: <PlanTab key={design.id} design={design} designs={designs} />,
    },
    { key: 'schedules', label: 'Schedules', content: <SchedulesTab design={design} designs={designs} /> },
  ];
  return <Tabs label="Production" tabs={tabs} />;
}
