import { routes, type Project } from '@coilbench/api';
import type { ReactElement } from 'react';
import { usePaged } from '../api';
import { Empty, Page, PagedTable, Panel, type Column } from '../ui';

const COLUMNS: Column<Project>[] = [{ title: 'Project', cell: ({ name }) => name }];

export default function LibraryPage(): ReactElement {
  const paged = usePaged(routes.listProjects, {});
  return (
    <Page title="Library">
      <Panel title="Projects" flush>
        <PagedTable
          label="Projects"
          paged={paged}
          columns={COLUMNS}
          empty={<Empty title="No projects yet" />}
        />
      </Panel>
    </Page>
  );
}
