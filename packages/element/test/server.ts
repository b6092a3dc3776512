// What the element's tests need from outside the page: a second origin, and a strict page.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const otherOrigin = createServer((request, response) => {
  const headers = {
    'content-type': 'image/svg+xml',
    ...(request.url.includes('cors') && { 'access-control-allow-origin': '*' }),
  };
  response
    .writeHead(200, headers)
    .end(
      '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><path d="M0 0h160v120H0z" fill="#fff"/><path d="M0 0h80v120H0z"/></svg>',
    );
});
await new Promise((listening) => otherOrigin.listen(0, '127.0.0.1', listening));

const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; require-trusted-types-for 'script'";

export const plugins = [
  {
    name: 'element-tests',
    executeCommand: ({ command }) =>
      command === 'other-origin' ? `http://127.0.0.1:${otherOrigin.address().port}` : undefined,
    async serve(context) {
      if (context.path === '/standalone.js')
        return readFile(new URL('../dist/gpu-blur.min.js', import.meta.url), 'utf8');
      if (context.path === '/element.page')
        return { type: 'html', body: '<!doctype html><script type="module" src="/standalone.js"></script><body>' };
      if (context.path !== '/strict.page') return undefined;
      context.set('content-security-policy', STRICT_POLICY);
      return {
        type: 'html',
        body: '<!doctype html><link rel="stylesheet" href="/packages/element/dist/cloak.css"><body>',
      };
    },
  },
];
