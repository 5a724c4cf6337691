import { routes, sweepOfTrace } from '@coilbench/api';
import type { Sweep } from '@coilbench/rf';
import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useApi } from '../api';

/** A measurement's raw sweep, or the corrected one of a result. Neither ever changes. */
export function useSweep(
  id: string,
  of: 'raw' | { result: string },
): { sweep?: Sweep; query: UseQueryResult } {
  const query = useApi(
    routes.getSweep,
    { params: { id }, query: of === 'raw' ? { stage: of } : of },
    { immutable: true, keepPrevious: true },
  );
  return { sweep: useMemo(() => query.data && sweepOfTrace(query.data), [query.data]), query };
}
