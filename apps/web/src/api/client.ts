import { ApiClient, routes, type CallOptions, type RequestOf, type Route } from '@coilbench/api';
import { codeOf, Problem } from '@coilbench/problem';
import { QueryClient } from '@tanstack/react-query';

/** Whichever request is the first to find the session ended brings up the login. */
class PageClient extends ApiClient {
  override async send<R extends Route>(
    route: R,
    request: RequestOf<R>,
    options?: CallOptions,
  ): Promise<Response> {
    try {
      return await super.send(route, request, options);
    } catch (error) {
      if (codeOf(error) === 'login-required') {
        void queryClient.invalidateQueries({ queryKey: [routes.getSession.path] }, { cancelRefetch: false });
      }
      throw error;
    }
  }
}

export const client: ApiClient = new PageClient('');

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
