import { roleAllows } from '@coilbench/api';
import { ROLES, type Role } from '@coilbench/events';
import type { ReactElement } from 'react';
import { RIGHTS } from '../access/roles';
import { SelectField } from '../ui';

interface Props {
  value: Role;
  onChange: (role: Role) => void;
  highest?: Role;
  disabled?: boolean;
}

export function RoleField({ highest = 'admin', ...field }: Props): ReactElement {
  const options = ROLES.filter((role) => roleAllows(highest, role)).map((role) => ({
    value: role,
    label: role,
  }));
  return <SelectField label="Role" options={options} hint={RIGHTS[field.value]} {...field} />;
}
