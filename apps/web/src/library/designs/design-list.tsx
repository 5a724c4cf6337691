import { routes, type Design } from '@coilbench/api';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { useAction, usePaged } from '../../api';
import type { Column } from '../../ui';
import { addressOf } from '../addresses';
import { DialogButton } from '../dialog-button';
import { editColumn, nameColumn, timeColumn } from '../entry-columns';
import { Listing, useListingQuery } from '../listing';
import { NameDialog } from '../name-dialog';
import { settingsInOneLine } from './settings-text';

const COLUMNS: Column<Design>[] = [
  nameColumn('Design', 'design'),
  { title: 'Settings', cell: ({ settings }) => settingsInOneLine(settings) },
  { title: 'Revision', kind: 'number', cell: ({ revision }) => revision },
  timeColumn('Created', ({ createdAt }) => createdAt),
  editColumn('design'),
];

export function DesignList({ projectId }: { projectId: string }): ReactElement {
  return (
    <Listing
      label="Designs"
      paged={usePaged(routes.listDesigns, { params: { id: projectId }, query: useListingQuery() })}
      columns={COLUMNS}
      whenEmpty="Make a new design, or include the archived ones."
      actions={
        <DialogButton
          needs={routes.createDesign}
          dialog={(close) => <NewDesign projectId={projectId} onClose={close} />}
        >
          New design
        </DialogButton>
      }
    />
  );
}

function NewDesign({ projectId, onClose }: { projectId: string; onClose: () => void }): ReactElement {
  const create = useAction(routes.createDesign);
  const navigate = useNavigate();
  return (
    <NameDialog
      title="New design"
      hint="A design is one antenna layout with its chip, Q and target."
      action={create}
      onClose={onClose}
      onName={(name) =>
        create.mutate(
          { params: { id: projectId }, body: { name } },
          { onSuccess: ({ id }) => void navigate(addressOf.design(id)) },
        )
      }
    />
  );
}
