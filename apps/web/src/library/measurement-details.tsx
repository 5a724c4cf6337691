import type { Measurement } from '@coilbench/api';
import type { ReactElement } from 'react';
import { DetailsButton } from './details-dialog';

export function MeasurementDetailsButton({ measurement }: { measurement: Measurement }): ReactElement {
  return <DetailsButton noun="measurement" item={measurement} />;
}
