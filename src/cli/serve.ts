import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../model/finding';
import { DEFAULT_PORT, wholeNumber, type Call } from './arguments';

/** The built app lies beside the built command. */
const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html;charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.txt': 'text/plain;charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/** A file is read whole at each request, since a rebuild may replace or delete it at any moment. */
async function respond({ url = '/' }: IncomingMessage, response: ServerResponse): Promise<void> {
  const asked = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
  const path = join(APP_FOLDER, asked);
  if (!path.startsWith(APP_FOLDER + sep)) throw new Refusal('Outside the app.');
  const bytes = await readFile(path);
  response
    .writeHead(200, {
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': bytes.length,
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
    })
    .end(bytes);
}

/** Serves the app's files to this machine alone. */
export function serve({ flags }: Call): Promise<number> {
  const port = wholeNumber(flags, 'port', 0, 65535) ?? DEFAULT_PORT;
  const server = createServer((request, response) =>
    respond(request, response).catch(() => response.writeHead(404).end()),
  );

  return new Promise((_, reject) => {
    server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      // Never another port unasked: the browser keeps its documents under the address.
      const inUse = `Port ${port} is in use. If Dockmark is already running, open http://localhost:${port}/. Otherwise give --port, and keep to it: your documents belong to the address.`;
      reject(new Refusal(code === 'EADDRINUSE' ? inUse : `Cannot serve on port ${port}: ${message}`));
    });
    server.listen(port, '127.0.0.1', () => {
      const address = server.address();
      console.log(
        `Dockmark is at http://localhost:${typeof address === 'object' ? address?.port : port}/ (Ctrl+C stops it)`,
      );
    });
  });
}
