import { routes } from '@coilbench/api';
import { idSchema } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { useApi } from '../api';
import { Empty, LinkButton, Loaded, Loading, Page, Panel, useAddress } from '../ui';
import { headOf } from './result-head';
import { ResultView } from './result-view';

/** `/measurements/:id` shows the current result, and with `?result=` an earlier one. */
export default function ResultPage(): ReactElement {
  const { id = '' } = useParams();
  const wanted = useAddress()[0].get('result');
  const request = idSchema.safeParse(id).success ? { params: { id } } : undefined;
  const measurement = useApi(routes.getMeasurement, request);
  const results = useApi(routes.listResults, request);
  const { projectId, designId } = measurement.data ?? {};
  const project = useApi(routes.getProject, projectId ? { params: { id: projectId } } : undefined);
  const design = useApi(routes.getDesign, designId ? { params: { id: designId } } : undefined);

  if (!request || (measurement.error instanceof Problem && measurement.error.kind === 'not-found')) {
    return <Missing what="measurement" to="/library" label="Search the library" />;
  }
  if (!measurement.data || !results.data || !project.data || !design.data) {
    const queries: UseQueryResult[] = [measurement, results, project, design];
    const waiting = queries.filter(({ data }) => !data);
    return (
      <Page title="Measurement">
        <Loaded query={waiting.find(({ error }) => error) ?? waiting[0]}>{() => null}</Loaded>
      </Page>
    );
  }

  const context = {
    measurement: measurement.data,
    results: results.data,
    project: project.data,
    design: design.data,
  };
  const stored = wanted ? results.data.find(({ resultId }) => resultId === wanted) : results.data[0];
  if (stored) return <ResultView key={`${id} ${wanted}`} {...context} stored={stored} />;
  if (wanted) return <Missing what="result" to={`/measurements/${id}`} label="Show the current result" />;
  return (
    <Page {...headOf(context)}>
      <Panel>
        <Loading>Analysing the sweep…</Loading>
        <p className="muted">
          The sweep is safely stored, and its result appears here by itself. If that takes more than a minute,
          check that the calibration and analysis services are running.
        </p>
      </Panel>
    </Page>
  );
}

function Missing({ what, to, label }: { what: string; to: string; label: string }): ReactElement {
  return (
    <Page title={`No such ${what}`}>
      <Empty title={`No ${what} has this address`} action={<LinkButton to={to}>{label}</LinkButton>}>
        Check that the link is whole, and that it is for this Coilbench.
      </Empty>
    </Page>
  );
}
