// Runs the tables named on the command line, or all, and updates them in results.json.
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus } from 'node:os';
import { launch, selectedStacks, serve } from '@gpu-blur/browsers';
import { CPU_SIGMAS, CPU_SUITES } from './cpu/suites.js';
import type { benchmark as pageApi, GpuSuite } from './page.js';
import { pageSuite } from './pages/suite.js';
import { columnsOf, tidy, TITLES, type Results, type Table, type TableName } from './results.js';

declare const benchmark: typeof pageApi;

const FILE = 'results.json';
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TITLES);
const unknown = names.find((name) => !Object.hasOwn(TITLES, name));
if (unknown)
  throw new Error(`There is no table "${unknown}". Choose from ${Object.keys(TITLES).join(', ')}.`);

const stack = process.env.BLUR_BROWSERS
  ? selectedStacks()[0]
  : process.platform === 'linux'
    ? 'llvmpipe'
    : 'native';
const processor = `${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
const server = await serve('dist');

/** Runs in a new browser, so that no table inherits another table's memory. */
async function inBrowser<Argument, Result>(
  run: (argument: Argument) => Promise<Result>,
  argument: Argument,
): Promise<[Result, string]> {
  // The flag puts ctx.filter on the same device as WebGL.
  const browser = await launch(stack, { chromiumFlags: ['--enable-gpu-rasterization'] });
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.setViewport({ width: 1920, height: 1080 });
    await page.goto(server.origin);
    return [
      (await page.evaluate(run as (argument: unknown) => Promise<Result>, argument)) as Result,
      await browser.version(),
    ];
  } finally {
    await browser.close();
  }
}

async function measure(name: TableName): Promise<Table> {
  if (!(name in CPU_SUITES)) {
    const [table, version] = await inBrowser(
      (suite) => benchmark.runSuite(suite),
      name === 'pages' ? undefined : (name as GpuSuite),
    );
    if (name === 'pages') table.rows = tidy(await pageSuite(stack));
    return { ...table, device: `${version.replace(/\/(\d+).*/, ' $1')}, ${table.device}, ${processor}` };
  }
  const rows = await CPU_SUITES[name as keyof typeof CPU_SUITES]();
  if (name === 'cpu')
    rows.push(...(await inBrowser((sigmas) => benchmark.skiaRaster(sigmas), CPU_SIGMAS))[0]);
  return {
    device: `Node ${parseInt(process.versions.node)}, ${processor}`,
    software: false,
    rows: tidy(rows),
  };
}

const results = existsSync(FILE) ? (JSON.parse(await readFile(FILE, 'utf8')) as Results) : {};
for (const name of names as TableName[]) {
  const table = await measure(name);
  results[name] = table;
  console.log(`\n${TITLES[name]}: ${table.device}${table.software ? ' (rendered in software)' : ''}`);
  console.table(table.rows, columnsOf(table.rows));
  await writeFile(FILE, `${JSON.stringify(results).replaceAll('{"name"', '\n{"name"')}\n`);
}
server.close();
