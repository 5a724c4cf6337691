import { routes, type Design, type PlanVersion } from '@coilbench/api';
import { idSchema } from '@coilbench/events';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useApi, usePaged } from '../../api';
import { Badge, formatTime, Loaded, PagedTable, Panel, useAddress, type Column } from '../../ui';
import { projectAddress } from '../addresses';
import { DesignField } from '../project/scope-bar';
import { PlanEditor } from './plan-editor';

export function PlanTab({ design, designs }: { design: Design; designs: Design[] }): ReactElement {
  const [address, change] = useAddress();
  const params = { id: design.id };
  const newest = useApi(routes.listPlans, { params, query: { limit: 1 } });
  const wanted = idSchema.safeParse(address.get('version')).data;
  const earlier = useApi(routes.getPlan, wanted ? { params: { id: wanted } } : undefined);
  const versions = usePaged(routes.listPlans, { params }, 10);
  const current = newest.data?.items.at(0);
  const columns: Column<PlanVersion>[] = [
    {
      title: 'Version',
      cell: ({ id, version }) => (
        <div className="row">
          <Link to={projectAddress(design.projectId, { tab: 'plan', design: design.id, version: id })}>
            Version {version}
          </Link>
          {id === current?.id && <Badge tone="good">Current</Badge>}
        </div>
      ),
    },
    { title: 'Saved', cell: ({ createdAt }) => formatTime(createdAt) },
    { title: 'By', cell: ({ createdBy }) => createdBy },
  ];
  const editor = (shown: PlanVersion | undefined): ReactElement => (
    <PlanEditor
      key={wanted}
      design={design}
      shown={shown}
      current={current}
      onSaved={() => change({ version: undefined })}
    />
  );
  return (
    <>
      {designs.length > 1 && (
        <div className="row scope-bar">
          <DesignField designs={designs} current={design.id} />
        </div>
      )}
      <Loaded query={newest}>
        {() => (wanted ? <Loaded query={earlier}>{editor}</Loaded> : editor(current))}
      </Loaded>
      {current && (
        <Panel title="Versions" flush>
          <PagedTable label="Plan versions" columns={columns} paged={versions} empty={null} />
        </Panel>
      )}
    </>
  );
}
