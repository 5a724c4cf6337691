import { routes, type Design, type Revision } from '@coilbench/api';
import type { ReactElement, ReactNode } from 'react';
import { useApi } from '../../api';
import { Badge, Loaded, Panel, Table, type Column } from '../../ui';
import { DialogButton } from '../dialog-button';
import { timeColumn } from '../entry-columns';
import { ReviseDialog } from './revise-dialog';
import { changesBetween, settingsInOneLine } from './settings-text';

export function Revisions({ design }: { design: Design }): ReactElement {
  const query = useApi(routes.listRevisions, { params: { id: design.id } });
  const changesIn = ({ revision, settings }: Revision): ReactNode => {
    const previous = query.data?.find((other) => other.revision < revision);
    if (!previous) return 'First revision';
    return changesBetween(previous.settings, settings).map((change) => <div key={change}>{change}</div>);
  };
  const restoring = ({ revision, settings }: Revision): ReactNode =>
    revision === design.revision ? (
      <Badge tone="info">Current</Badge>
    ) : (
      <DialogButton
        variant="quiet"
        aria-label={`Restore revision ${revision}`}
        needs={routes.reviseDesign}
        dialog={(close) => <ReviseDialog design={design} from={settings} onClose={close} />}
      >
        Restore
      </DialogButton>
    );
  const columns: Column<Revision>[] = [
    { title: 'Revision', cell: ({ revision }) => revision },
    { title: 'Changed', cell: changesIn },
    { title: 'Settings', optional: true, cell: ({ settings }) => settingsInOneLine(settings) },
    { title: 'By', cell: ({ createdBy }) => createdBy },
    timeColumn('Made', ({ createdAt }) => createdAt),
    { title: 'Restore', kind: 'control', cell: restoring },
  ];
  return (
    <Panel flush>
      <Loaded query={query}>
        {(rows) => (
          <Table label="Revisions" columns={columns} rows={rows} keyOf={({ revision }) => revision} />
        )}
      </Loaded>
    </Panel>
  );
}
