import { ApiClient } from '@coilbench/api';
import { Problem } from '@coilbench/problem';
import { QueryClient } from '@tanstack/react-query';

export const client = new ApiClient('');

export function isOutage(error: unknown): boolean {
  return error instanceof Problem && error.kind === 'unavailable';
}

export const queryClient = new QueryClient({
  defaultOptions: {
    // A bench PC without a network still reaches its own server, whatever the browser believes.
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 1 && isOutage(error),
      refetchOnWindowFocus: false,
    },
    mutations: { networkMode: 'always' },
  },
});
