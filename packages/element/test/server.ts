// What the element's tests need from outside the page: a second origin, and a page with a strict security policy.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import sharp from 'sharp';

const STEP =
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><path d="M0 0h160v120H0z" fill="#fff"/><path d="M0 0h80v120H0z"/></svg>';

const readVideo = (name) => readFile(new URL(`../../../tooling/testing/videos/${name}`, import.meta.url));

const otherOrigin = createServer(async ({ url }, response) => {
  const [animation, type = 'svg+xml'] = /blink\.(gif|webp)/.exec(url) ?? [];
  const headers = {
    'content-type': `image/${type}`,
    ...(url.includes('cors') && { 'access-control-allow-origin': '*' }),
  };
  response.writeHead(200, headers).end(animation ? await readVideo(animation) : STEP);
});
await new Promise((listening) => otherOrigin.listen(0, '127.0.0.1', listening));

const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; require-trusted-types-for 'script'";

async function reactBundle() {
  const contents = `export { createElement } from 'react';
    export { hydrateRoot } from 'react-dom/client';
    export { renderToString } from 'react-dom/server';`;
  const options = { stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', write: false };
  return (await build(options)).outputFiles[0].text;
}

const downloads = new Map();

/** Serves `/cached/…` with caching allowed, which the runner's own server forbids, and counts the downloads. */
export async function middleware(context, next) {
  const [, folder, name] = context.path.split('/');
  if (folder !== 'cached') return next();
  downloads.set(name + context.search, (downloads.get(name + context.search) ?? 0) + 1);
  context.set('cache-control', 'max-age=3600');
  if (context.query.negotiated) context.set('vary', 'accept');
  context.type = name.split('.')[1];
  const black = {
    input: { create: { width: 1200, height: 1800, channels: 3, background: '#000' } },
    left: 0,
    top: 0,
  };
  context.body =
    name === 'large.png'
      ? await sharp({ create: { width: 2400, height: 1800, channels: 3, background: '#fff' } })
          .composite([black])
          .png()
          .toBuffer()
      : await readVideo(name);
  return undefined;
}

export const oneChromiumIsEnough = true;

export const extraRuns = [
  { files: ['test/alone/hardware-name.test.ts'], stacks: ['swiftshader', 'llvmpipe', 'native'] },
  {
    files: ['test/alone/pixel-ratio.test.ts'],
    pixelRatio: 1.5,
    stacks: ['swiftshader', 'llvmpipe', 'native', 'firefox'],
  },
  {
    files: ['test/alone/pixel-ratio.test.ts'],
    pixelRatio: 2,
    stacks: ['swiftshader', 'llvmpipe', 'native', 'webkit', 'webkit-16'],
  },
];

export const plugins = [
  {
    name: 'element-tests',
    executeCommand: ({ command }) =>
      command === 'other-origin' ? `http://127.0.0.1:${otherOrigin.address().port}` : undefined,
    async serve(context) {
      const [, folder, name] = context.path.split('/');
      if (folder === 'downloads')
        return { type: 'text', body: String(downloads.get(name + context.search) ?? 0) };
      if (context.path === '/standalone.js')
        return readFile(new URL('../dist/gpu-blur.min.js', import.meta.url), 'utf8');
      if (context.path === '/react.bundle') return { type: 'js', body: await reactBundle() };
      if (context.path === '/element.page')
        return {
          type: 'html',
          body: '<!doctype html><script type="module" src="/standalone.js"></script><body>',
        };
      if (context.path !== '/strict.page') return undefined;
      context.set('content-security-policy', STRICT_POLICY);
      return {
        type: 'html',
        body: '<!doctype html><link rel="stylesheet" href="/packages/element/dist/cloak.css"><body>',
      };
    },
  },
];
