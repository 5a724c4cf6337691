import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { routes } from '../routes';
import { breakingChanges } from '../testing/breaking-changes';
import { openApiDocument } from './document';

const recorded = JSON.parse(readFileSync('docs/openapi.json', 'utf8'));
const current = openApiDocument(routes, recorded.info.version);

test('a program written against the recorded API still works', () => {
  expect(breakingChanges(recorded, current)).toEqual([]);
});

test('every addition is recorded (npm run openapi)', () => {
  expect(current).toEqual(recorded);
});

describe('the check', () => {
  const query = z.strictObject({ limit: z.int().max(500).default(50), order: z.enum(['up', 'down']) });
  const response = z.object({ items: z.array(z.object({ q: z.number() })), next: z.string().nullable() });
  const route = { method: 'GET', path: '/things', summary: '', role: 'viewer', query, response };
  const changesOf = (change) =>
    breakingChanges(...[route, { ...route, ...change }].map((list) => openApiDocument({ list }, '1')));
  const withItems = (shape) => ({ response: response.extend({ items: z.array(z.object(shape)) }) });

  test.each([
    [{ path: '/items' }, 'GET /things is gone'],
    [{ role: 'admin' }, 'needs more rights'],
    [{ query: query.omit({ limit: true }) }, 'limit is gone'],
    [{ query: query.extend({ lot: z.string() }) }, 'lot is required now'],
    [{ query: query.extend({ limit: z.int().max(100).default(50) }) }, 'limit is stricter'],
    [{ query: query.extend({ limit: z.int().max(500).default(20) }) }, 'another default'],
    [{ query: query.extend({ order: z.enum(['up']) }) }, 'order lost "down"'],
    [withItems({ quality: z.number() }), 'items[].q is gone'],
    [withItems({ q: z.string() }), 'q has another type'],
    [withItems({ q: z.number().optional() }), 'q may be absent'],
    [withItems({ q: z.number().nullable() }), 'items[].q has'],
    [{ response: { download: 'text/csv' } }, 'response is gone'],
  ])('finds breaking change %#', (change, message) => {
    expect(changesOf(change).join('\n')).toContain(message);
  });

  test('allows additions', () => {
    const wider = query.extend({
      lot: z.string().optional(),
      order: z.enum(['up', 'down', 'any']).optional(),
    });
    expect(changesOf({ query: wider, ...withItems({ q: z.number(), unit: z.string() }) })).toEqual([]);
  });
});
