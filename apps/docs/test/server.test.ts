import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';

it('serves the site, and its 404 page for an address that does not exist', async () => {
  const server = spawn(process.execPath, ['--import', 'tsx', 'scripts/serve.ts'], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  const [greeting] = await once(server.stdout, 'data');
  const [, port] = /localhost:(\d+)/.exec(String(greeting));
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`);
    return [response.status, response.headers.get('content-type').split(';')[0], await response.text()];
  };
  expect(await get('/compare.html')).toEqual([200, 'text/html', readFileSync('dist/compare.html', 'utf8')]);
  expect(await get('/guide/nothing.html')).toEqual([404, 'text/html', readFileSync('dist/404.html', 'utf8')]);
});
