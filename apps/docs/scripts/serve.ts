// Serves the built site. Where the test data folder exists, the playground offers its photos too.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { sharedDataFolder } from '@gpu-blur/browsers';
import sirv from 'sirv';

function sendNotFound(response: ServerResponse): void {
  response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(notFoundPage);
}

const notFoundPage = readFileSync('dist/404.html');
const data = sharedDataFolder();
const site = sirv('dist', { dev: true });
const outside = data && sirv(data, { dev: true });
const photos = data ? readdirSync(join(data, 'photos')).map((name) => `/photos/${name}`) : [];

const server = createServer((request, response) => {
  if (request.url === '/photos.json')
    response.setHeader('content-type', 'application/json').end(JSON.stringify(photos));
  else
    (outside && photos.includes(request.url ?? '') ? outside : site)(request, response, () =>
      sendNotFound(response),
    );
});
server.on('listening', () =>
  console.log(`\nPlayground: http://localhost:${(server.address() as AddressInfo).port}/playground.html\n`),
);
// If the port is taken, any free one will do.
server.once('error', () => server.listen(0, '127.0.0.1'));
server.listen(Number(process.env.PORT ?? 5173), '127.0.0.1');
