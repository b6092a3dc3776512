// What the element's tests need from outside the page: a second origin, and a page with a strict security policy.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { stripes } from '@gpu-blur/testing';
import sharp from 'sharp';
import { bundles, splitElement } from './bundles.js';

const STEP =
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><path d="M0 0h160v120H0z" fill="#fff"/><path d="M0 0h80v120H0z"/></svg>';

const readVideo = (name) => readFile(new URL(`../../../tooling/testing/videos/${name}`, import.meta.url));

/** Requests with `gate=name` in their address wait, or for code fail, while that gate is shut. */
const shutGates = new Map();
const gateOf = (url) => shutGates.get(/gate=([\w.]+)/.exec(url)?.[1]);

const COMMANDS = {
  'other-origin': () => `http://127.0.0.1:${otherOrigin.address().port}`,
  'shut-gate': (name) => {
    const gate = {};
    gate.opened = new Promise((open) => (gate.open = open));
    return shutGates.has(name) || !!shutGates.set(name, gate);
  },
  'open-gate': (name) => (shutGates.get(name)?.open(), shutGates.delete(name), true),
};

const otherOrigin = createServer(async ({ url }, response) => {
  await gateOf(url)?.opened;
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

const downloads = new Map();

function png({ width, height, data }) {
  return sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();
}

/** Black on one side, and white on the other. */
async function largeStep(isMirrored) {
  const black = {
    input: { create: { width: 1200, height: 1800, channels: 3, background: '#000' } },
    left: isMirrored ? 1200 : 0,
    top: 0,
  };
  return sharp({ create: { width: 2400, height: 1800, channels: 3, background: '#fff' } })
    .composite([black])
    .png()
    .toBuffer();
}

/** The files under `/cached/`. Each is told how often it has been downloaded. */
const FILES = {
  'large.png': () => largeStep(false),
  'webcam.png': (count) => largeStep(count % 2 === 0),
  'stripes.png': (count, { period }) => png(stripes(160, 120, Number(period))),
};

/** Serves `/cached/…` with caching allowed, which the runner's own server forbids, and counts the downloads. */
async function serveCached(context, name) {
  const count = (downloads.get(name + context.search) ?? 0) + 1;
  downloads.set(name + context.search, count);
  await gateOf(context.url)?.opened;
  context.set('cache-control', context.query.control ?? 'max-age=3600');
  if (context.query.negotiated) context.set('vary', 'accept');
  const file = context.query.file ?? name;
  context.type = file.split('.')[1];
  context.body = await (FILES[file]?.(count, context.query) ?? readVideo(file));
}

/** Serves `/split/gate=name/…`: a page with the element as a bundler splits it. Its lazy parts fail at a shut gate. */
async function serveSplit(context) {
  const file = context.path.split('/').at(-1);
  if (/^(painted|canvas)-stage/.test(file) && gateOf(context.url)) return void (context.status = 503);
  context.type = file ? 'js' : 'html';
  context.body = file
    ? (await splitElement()).get(file)
    : '<!doctype html><script type="module" src="index.js"></script><body style="margin: 0">';
}

export async function middleware(context, next) {
  const [, folder, name] = context.path.split('/');
  if (folder === 'cached') return serveCached(context, name);
  return folder === 'split' ? serveSplit(context) : next();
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
    executeCommand: ({ command, payload }) => COMMANDS[command]?.(payload),
    async serve(context) {
      const [, folder, name] = context.path.split('/');
      if (folder === 'downloads')
        return { type: 'text', body: String(downloads.get(name + context.search) ?? 0) };
      if (context.path === '/standalone.js')
        return readFile(new URL('../dist/gpu-blur.min.js', import.meta.url), 'utf8');
      if (bundles[folder]) return { type: 'js', body: await bundles[folder]() };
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
