import { Problem } from '@coilbench/problem';
import { Controller, Get, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { unknownAddress } from './problem.filter';

/** Beside the built program. */
const WEB_ROOT = join(__dirname, 'web');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const CONTENT_POLICY =
  "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'";

/** Serves the built web app. Only files that the build listed can be read, so no address leads outside it. */
@Controller()
export class WebAppController {
  @Get('*')
  async serve(@Res({ passthrough: true }) reply: FastifyReply): Promise<Buffer> {
    const path = reply.request.url.split('?')[0].slice(1);
    if (path.startsWith('api/')) throw unknownAddress();
    if (!existsSync(WEB_ROOT))
      throw new Problem('web-app-missing', 'The web app is not built. Run "npm run build".', 'not-found');
    const built = readdirSync(WEB_ROOT, { recursive: true, encoding: 'utf8' }).map((file) =>
      file.replaceAll('\\', '/'),
    );
    const isFile = built.includes(path) && extname(path) in MEDIA_TYPES;
    if (!isFile && path.startsWith('assets/')) throw unknownAddress();
    // Any other address is a page of the app.
    const file = isFile ? path : 'index.html';
    reply.type(MEDIA_TYPES[extname(file)]).header('content-security-policy', CONTENT_POLICY);
    reply.header('cache-control', file.startsWith('assets/') ? 'max-age=31536000, immutable' : 'no-cache');
    return readFile(join(WEB_ROOT, file));
  }
}
