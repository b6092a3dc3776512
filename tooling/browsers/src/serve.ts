import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

/** Serves a folder on a free loopback port. */
export async function serve(folder: string): Promise<{ origin: string; close(): void }> {
  // Without an ETag, sirv forbids caching, unlike most real hosts.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
