import type { z } from 'zod';
import { errorBodySchema, FILE, type Route } from '../route';
import { jsonSchemaOf, namedSchemas, type Json } from './schemas';

const BINARY = { type: 'string', format: 'binary' };

function parametersOf(fields: z.ZodObject | undefined, place: 'path' | 'query'): Json[] {
  return Object.entries<z.ZodType>(fields?.shape ?? {}).map(([name, field]) => {
    const schema = jsonSchemaOf(field, 'input');
    const structured = '$ref' in schema || schema.type === 'object' || schema.type === 'array';
    return {
      name,
      in: place,
      required: !field.safeParse(undefined).success,
      ...(structured ? { content: { 'application/json': { schema } } } : { schema }),
    };
  });
}

function responseContentOf({ response }: Route): Json {
  if ('download' in response) return { [response.download]: { schema: BINARY } };
  if ('stream' in response)
    return { 'text/event-stream': { schema: jsonSchemaOf(response.stream, 'output') } };
  return { 'application/json': { schema: jsonSchemaOf(response, 'output') } };
}

function operationOf(operationId: string, route: Route): Json {
  const { body } = route;
  const content =
    body === FILE
      ? { 'application/octet-stream': { schema: BINARY } }
      : body && { 'application/json': { schema: jsonSchemaOf(body, 'input') } };
  return {
    operationId,
    summary: route.summary,
    'x-role': route.role,
    ...(route.role === 'anyone' && { security: [] }),
    parameters: [...parametersOf(route.params, 'path'), ...parametersOf(route.query, 'query')],
    ...(content && { requestBody: { required: true, content } }),
    responses: {
      200: { description: 'Done', content: responseContentOf(route) },
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function openApiDocument(routes: Record<string, Route>, version: string): Json {
  const paths: Record<string, Json> = {};
  for (const [name, route] of Object.entries(routes)) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(name, route) };
  }
  const problem = { 'application/json': { schema: jsonSchemaOf(errorBodySchema, 'output') } };
  return {
    openapi: '3.1.0',
    info: {
      title: 'Coilbench',
      version,
      description: 'All quantities are in SI units.',
      license: { name: 'MIT' },
    },
    security: [{ token: [] }, {}],
    paths,
    components: {
      schemas: namedSchemas(),
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: { Problem: { description: 'Refused or failed', content: problem } },
    },
  };
}
