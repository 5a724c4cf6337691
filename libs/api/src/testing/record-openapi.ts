// npm run openapi records additions to the API, and refuses changes that would break its users.
import { readFileSync, writeFileSync } from 'node:fs';
import { openApiDocument } from '../openapi/document';
import { routes } from '../routes';
import { breakingChanges } from './breaking-changes';

const FILE = 'docs/openapi.json';
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

const current = openApiDocument(routes, read('package.json').version);
const broken = breakingChanges(read(FILE), current);
if (broken.length > 0) throw new Error(`Not recorded:\n${broken.join('\n')}`);
writeFileSync(FILE, `${JSON.stringify(current, null, 1)}\n`);
