import type { ReactElement } from 'react';
import { Empty } from '../../ui';

export function NoResults(): ReactElement {
  return (
    <Empty title="No results here">
      Widen the choice above, or test samples: with “Test samples”, or from files with “coilbench test”.
    </Empty>
  );
}
