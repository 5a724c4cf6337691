import type { Route } from '@coilbench/api';
import { applyDecorators, HttpCode, RequestMapping, RequestMethod } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Absent for the web app's files and for unknown addresses. */
    contract?: Route;
  }
}

/** Binds a controller's method to a route of the API. */
export function Serves(route: Route): MethodDecorator {
  return applyDecorators(
    RequestMapping({ path: route.path, method: RequestMethod[route.method] }),
    HttpCode(200),
    RouteConfig({ contract: route }),
  );
}
