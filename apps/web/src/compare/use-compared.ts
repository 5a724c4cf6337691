import { routes, sweepOfTrace, type Measurement } from '@coilbench/api';
import { idSchema } from '@coilbench/events';
import { Problem } from '@coilbench/problem';
import { extendPort, type Sweep } from '@coilbench/rf';
import { useQueries, type UseQueryResult } from '@tanstack/react-query';
import { client, queryClient } from '../api';

/** A measurement with its corrected sweep, or why it has none. */
export interface Compared {
  measurement: Measurement;
  sweep?: Sweep;
  lacking?: string;
}

export interface Reading {
  data?: Compared;
  error: Error | null;
}

/** Outside the hook, so that the list keeps its identity until one of its readings changes. */
const combine = (queries: UseQueryResult<Compared>[]): Reading[] =>
  queries.map(({ data, error }) => ({ data, error }));

export function useCompared(ids: readonly string[]): Reading[] {
  return useQueries({
    queries: ids.map((id) => ({ queryKey: ['compared', id], queryFn: () => readCompared(id) })),
    combine,
  });
}

async function readCompared(id: string): Promise<Compared> {
  if (!idSchema.safeParse(id).success)
    throw new Problem('bad-id', `"${id}" is not the id of a measurement. Check that the link is whole.`);
  const measurement = await client.call(routes.getMeasurement, { params: { id } });
  const { resultId: result, settings, error } = measurement;
  if (!result) return { measurement, lacking: 'It is still being analysed, and will appear by itself.' };
  try {
    const sweep = await queryClient.fetchQuery({
      queryKey: ['compared sweep', result],
      staleTime: 'static',
      queryFn: async () => {
        const trace = await client.call(routes.getSweep, { params: { id }, query: { result } });
        return extendPort(sweepOfTrace(trace), settings?.portExtension ?? 0);
      },
    });
    return { measurement, sweep };
  } catch (problem) {
    if (!(problem instanceof Problem && problem.code === 'no-sweep')) throw problem;
    return { measurement, lacking: `It has no corrected sweep. ${error ?? ''}` };
  }
}
