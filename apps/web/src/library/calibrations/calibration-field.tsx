import { MAX_PAGE_SIZE, routes } from '@coilbench/api';
import type { ReactElement } from 'react';
import { useApi } from '../../api';
import { formatTime, SelectField, type Option } from '../../ui';

interface Props {
  /** The choices before the saved calibrations. */
  others: readonly Option[];
  /** A calibration's id, or the value of one of the others. */
  value: string;
  onChange: (value: string) => void;
}

export function CalibrationField({ others, ...choice }: Props): ReactElement {
  const { data, error } = useApi(routes.listCalibrations, { query: { limit: MAX_PAGE_SIZE } });
  const saved = (data?.items ?? []).map(({ id, name, measuredAt, simulated }) => ({
    value: id,
    label: `${name} (${simulated ? 'simulated, ' : ''}${formatTime(measuredAt)})`,
  }));
  return (
    <SelectField label="Calibration" error={error?.message} options={[...others, ...saved]} {...choice} />
  );
}
