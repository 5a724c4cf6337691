import { routes } from '@coilbench/api';
import type { ReactElement } from 'react';
import { Navigate, useParams } from 'react-router';
import { useApi } from '../../api';
import { Loaded, Page } from '../../ui';
import { projectAddress, TO_PRODUCTION } from '../addresses';

/** Leads from a result, which knows only its plan's id, to that version in the editor. */
export function PlanLink(): ReactElement {
  const plan = useApi(routes.getPlan, { params: { id: useParams().id! } });
  return (
    <Page title="Test plan" crumbs={TO_PRODUCTION}>
      <Loaded query={plan}>
        {({ id, projectId, designId }) => (
          <Navigate replace to={projectAddress(projectId, { tab: 'plan', design: designId, version: id })} />
        )}
      </Loaded>
    </Page>
  );
}
