import { routes, type Measurement } from '@coilbench/api';
import { useState, type ReactElement } from 'react';
import { usePaged } from '../api';
import { sourceName, titleOf } from '../result/result-context';
import { KIND_LABELS } from '../settings';
import {
  Button,
  CheckField,
  Empty,
  formatTime,
  FormDialog,
  PagedTable,
  SearchField,
  type Column,
} from '../ui';
import { MOST_COMPARED } from './overlays';

interface Props {
  ids: string[];
  onChange: (ids: string[]) => void;
  onClose: () => void;
}

const PAGE_SIZE = 10;

export function MeasurementPicker({ ids, onChange, onClose }: Props): ReactElement {
  const [search, setSearch] = useState('');
  const paged = usePaged(routes.listMeasurements, { query: { search: search || undefined } }, PAGE_SIZE);
  const columns: Column<Measurement>[] = [
    {
      title: 'Measurement',
      cell: (measurement) => {
        const { id } = measurement;
        const chosen = ids.includes(id);
        return (
          <CheckField
            label={titleOf(measurement)}
            value={chosen}
            disabled={!chosen && ids.length >= MOST_COMPARED}
            onChange={() => onChange(chosen ? ids.filter((other) => other !== id) : [...ids, id])}
          />
        );
      },
    },
    { title: 'Kind', cell: ({ kind }) => (kind ? KIND_LABELS[kind] : 'No result') },
    { title: 'From', optional: true, cell: sourceName },
    { title: 'Measured', cell: ({ measuredAt }) => formatTime(measuredAt) },
  ];
  return (
    <FormDialog wide title="Choose measurements" onClose={onClose}>
      <SearchField label="Search names and notes" value={search} onChange={setSearch} />
      <PagedTable
        label="Measurements"
        paged={paged}
        columns={columns}
        empty={
          <Empty title="No measurements found">
            {search ? 'Try fewer letters.' : 'Measure an antenna at the bench, or drop a file there.'}
          </Empty>
        }
      />
      <div className="row spread">
        <span className="muted">
          {ids.length} chosen, of at most {MOST_COMPARED}
        </span>
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </FormDialog>
  );
}
