import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { Refusal } from '../model/finding';
import { DEFAULT_PORT, wholeNumber, type Call } from './arguments';

/** The built app lies beside the built command. */
const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));

/** Serves the app's files, listed once at the start, to this machine alone. */
export function serve({ flags }: Call): Promise<number> {
  const port = wholeNumber(flags, 'port', 0, 65535) ?? DEFAULT_PORT;
  const files = sirv(APP_FOLDER, {
    etag: true,
    setHeaders: (response) => {
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const server = createServer((request, response) => files(request, response));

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
