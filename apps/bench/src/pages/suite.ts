// Compares the element with CSS on whole pages. Each run gets a new browser, so nothing is warm.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, type Stack } from '@gpu-blur/browsers';
import { landscape } from '@gpu-blur/testing';
import sharp from 'sharp';
import type { Row } from '../results.js';
import { median } from '../rounds.js';
import type { inPage as pageApi, Measured } from './in-page.js';
import type { Scenario } from './scenarios.js';

declare const inPage: typeof pageApi;

const ROUNDS = Number(process.env.BLUR_ROUNDS ?? 5);
const PAGE = '<!doctype html><script type="module" src="/in-page.js"></script><body style="margin: 0">';
const TYPES: Record<string, string> = { jpg: 'image/jpeg', webm: 'video/webm', js: 'text/javascript' };

function jpeg(width: number, height: number): Promise<Buffer> {
  return sharp(landscape(width, height).data, { raw: { width, height, channels: 4 } })
    .jpeg({ quality: 90 })
    .toBuffer();
}

export async function pageSuite(stack: Stack, scenarios: Scenario[]): Promise<Row[]> {
  const files = new Map<string, Buffer | string>([
    ['/', PAGE],
    ['/photo.jpg', await jpeg(4000, 3000)],
    ['/thumbnail.jpg', await jpeg(480, 360)],
  ]);
  const downloads: string[] = [];
  const server = createServer(async ({ url = '/' }, response) => {
    const [path] = url.split('?');
    if (path.endsWith('.jpg')) downloads.push(url);
    const body = files.get(path) ?? (await readFile(`dist${path}`).catch(() => ''));
    response
      .writeHead(200, {
        'content-type': TYPES[path.split('.').pop() ?? ''] ?? 'text/html',
        'cache-control': 'max-age=3600',
      })
      .end(body);
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));

  async function inNewBrowser<Result>(
    pixelRatio: number,
    call: (...args: string[]) => Promise<Result>,
    ...args: string[]
  ): Promise<Result> {
    const browser = await launch(stack, { pixelRatio, chromiumFlags: ['--window-size=1300,900'] });
    try {
      const [page] = await browser.pages();
      page.on('pageerror', (error) => console.error(error));
      await page.exposeFunction(
        'busyMilliseconds',
        async () => 1000 * ((await page.metrics()).TaskDuration ?? NaN),
      );
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      // Let the browser finish its own start-up work.
      await sleep(2000);
      downloads.length = 0;
      const result = (await page.evaluate(
        call as (...args: unknown[]) => Promise<Result>,
        ...args,
      )) as Result;
      if (new Set(downloads).size < downloads.length) throw new Error('An image was downloaded twice.');
      return result;
    } finally {
      await browser.close();
    }
  }

  const rows: Row[] = [];
  for (const { name, run, sigma, count, pixelRatio, ways } of scenarios) {
    if (run === 'playback')
      files.set('/video.webm', Buffer.from(await inNewBrowser(1, () => inPage.encodeVideo()), 'latin1'));
    const results = ways.map((): Measured[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, way] of ways.entries())
        results[index].push(
          await inNewBrowser(
            pixelRatio,
            (scenario, how, many) => inPage[scenario as Scenario['run']](how as never, Number(many)),
            run,
            way,
            String(count),
          ),
        );
    }
    for (const [index, setting] of ways.entries()) {
      const names = Object.keys(results[index][0]) as (keyof Measured)[];
      const medians = names.map((key) => [key, median(results[index].map((result) => result[key] ?? NaN))]);
      rows.push({ name, setting, sigma, ...Object.fromEntries(medians) });
    }
  }
  server.close();
  return rows;
}
