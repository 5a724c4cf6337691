import { routes, type ProjectOverview } from '@coilbench/api';
import { metricLabel, MIN_DRIFT_RESULTS } from '@coilbench/production';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { usePaged } from '../../api';
import { VerdictBadge } from '../../result';
import {
  Badge,
  Empty,
  formatTime,
  LinkButton,
  Page,
  PagedTable,
  Panel,
  SearchField,
  SimulatedBadge,
  useAddress,
  type Column,
} from '../../ui';
import { measurementAddress, projectAddress } from '../addresses';
import { Alerts } from '../alerts';
import { formatCount, formatYield } from '../wording';
import { Sparkline } from './sparkline';

const COLUMNS: Column<ProjectOverview>[] = [
  {
    title: 'Project',
    cell: ({ id, name, simulated, trend }) => (
      <div className="row">
        <Link to={projectAddress(id, trend ? { design: trend.designId } : {})}>{name}</Link>
        <SimulatedBadge simulated={simulated} />
      </div>
    ),
  },
  { title: 'State', cell: (project) => <State project={project} /> },
  { title: 'Yield', kind: 'number', cell: (project) => formatYield(project.yield) },
  { title: 'Results', kind: 'number', optional: true, cell: ({ count }) => formatCount(count) },
  {
    title: 'Trend',
    cell: ({ trend, drifting }) => trend && <Sparkline trend={trend} drifting={drifting.length > 0} />,
  },
  {
    title: 'Latest',
    cell: ({ latest, simulated }) =>
      latest && (
        <>
          <div className="row">
            <Link to={measurementAddress(latest.id)}>{latest.sample}</Link>
            <VerdictBadge verdict={latest.verdict} />
            <SimulatedBadge simulated={latest.simulated && !simulated} />
          </div>
          <small className="nowrap">{formatTime(latest.measuredAt)}</small>
        </>
      ),
  },
];

export function OverviewPage(): ReactElement {
  const [address, change] = useAddress();
  const search = address.get('search') ?? '';
  const projects = usePaged(routes.getOverview, { query: { search: search || undefined } });
  return (
    <Page
      title="Production"
      lead="Every project with its yield, trend and alerts."
      actions={
        <LinkButton variant="primary" to="/production/operator">
          Test samples
        </LinkButton>
      }
    >
      <Panel
        title="Projects"
        flush
        actions={
          <SearchField label="Search projects" value={search} onChange={(text) => change({ search: text })} />
        }
      >
        <PagedTable
          label="Projects"
          columns={COLUMNS}
          paged={projects}
          empty={<NoProjects search={search} />}
        />
      </Panel>
      <Alerts />
    </Page>
  );
}

function State({ project: { count, drifting, openAlerts } }: { project: ProjectOverview }): ReactElement {
  return (
    <div className="row">
      {drifting.length > 0 ? (
        <Badge tone="warn">Drifting: {drifting.map(metricLabel).join(', ')}</Badge>
      ) : (
        <span className="muted nowrap">{withoutDrift(count)}</span>
      )}
      {openAlerts > 0 && (
        <Badge tone="bad">{openAlerts === 1 ? '1 open alert' : `${openAlerts} open alerts`}</Badge>
      )}
    </div>
  );
}

function withoutDrift(count: number): string {
  if (count === 0) return 'No results';
  return count < MIN_DRIFT_RESULTS ? 'Too few results' : 'No drift';
}

function NoProjects({ search }: { search: string }): ReactElement {
  if (search) return <Empty title="No project matches">Try fewer letters.</Empty>;
  return (
    <Empty title="No projects yet" action={<LinkButton to="/bench">Go to the bench</LinkButton>}>
      Measure a few good samples first; a test plan can then be proposed from them. To look around in
      simulated projects, start with “coilbench up --demo”.
    </Empty>
  );
}
