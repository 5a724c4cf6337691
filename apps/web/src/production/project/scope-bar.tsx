import { routes, type Design } from '@coilbench/api';
import type { ReactElement } from 'react';
import { useApi } from '../../api';
import { Button, SelectField, TextField, useAddress } from '../../ui';

const FILTERS = ['lot', 'station', 'from', 'to'];

interface DesignProps {
  designs: readonly Design[];
  /** Without it, all designs can be chosen. */
  current?: string;
}

export function DesignField({ designs, current }: DesignProps): ReactElement {
  const [address, change] = useAddress();
  const options = designs.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <SelectField
      label="Design"
      options={current ? options : [{ value: '', label: 'All designs' }, ...options]}
      value={current ?? address.get('design') ?? ''}
      onChange={(design) => change({ design, metric: undefined, second: undefined, version: undefined })}
    />
  );
}

/** Chooses the results that a tab shows. The choice stays in the address, and holds for the other tabs too. */
export function ScopeBar({ projectId, ...design }: DesignProps & { projectId: string }): ReactElement {
  const [address, change] = useAddress();
  const names = useApi(routes.listLotsAndStations, { params: { id: projectId } }).data;
  const day = (name: string, label: string): ReactElement => (
    <TextField
      type="date"
      label={label}
      value={address.get(name) ?? ''}
      onChange={(value) => change({ [name]: value })}
    />
  );
  return (
    <div className="row bottom scope-bar" role="group" aria-label="Results shown">
      {design.designs.length > 1 && <DesignField {...design} />}
      <NameFilter names={names?.lots} by="lot" label="Lot" />
      <NameFilter names={names?.stations} by="station" label="Station" />
      {day('from', 'From')}
      {day('to', 'To')}
      {FILTERS.some((name) => address.has(name)) && (
        <Button
          variant="quiet"
          onClick={() => change(Object.fromEntries(FILTERS.map((name) => [name, undefined])))}
        >
          Show all
        </Button>
      )}
    </div>
  );
}

function NameFilter({
  names = [],
  by,
  label,
}: {
  names?: string[];
  by: string;
  label: string;
}): ReactElement {
  const [address, change] = useAddress();
  const chosen = address.get(by) ?? '';
  return (
    <SelectField
      label={label}
      options={[...new Set(['', ...names, chosen])].map((name) => ({
        value: name,
        label: name || `All ${by}s`,
      }))}
      value={chosen}
      onChange={(name) => change({ [by]: name })}
    />
  );
}
