import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Hono } from 'hono';

const FILES = {
  '/': ['index.html', 'text/html; charset=utf-8'],
  '/app.js': ['app.js', 'text/javascript; charset=utf-8'],
  '/app.css': ['app.css', 'text/css; charset=utf-8'],
  '/icon.svg': ['icon.svg', 'image/svg+xml'],
} as const;

/** The web app's own files. They hold no data, so they need no token. */
export function webPage(): Hono {
  const page = new Hono();
  for (const [path, [name, type]] of Object.entries(FILES)) {
    page.get(path, async () => {
      const folder = dirname(createRequire(import.meta.url).resolve('@crossledger/web/index.html'));
      return new Response(await readFile(join(folder, name)), { headers: { 'content-type': type } });
    });
  }
  return page;
}
