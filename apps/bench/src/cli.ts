// Runs the tables named on the command line, or all, and updates them in results.json. With BLUR_GREP, the
// `pages` table measures only the pages whose names match, and keeps its other rows.
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus } from 'node:os';
import { launch, selectedStacks, serve, type Stack } from '@gpu-blur/browsers';
import { CPU_SIGMAS, CPU_SUITES } from './cpu/suites.js';
import { mergeRows, SCENARIOS, scenariosMatching } from './pages/scenarios.js';
import { pageSuite } from './pages/suite.js';
import { columnsOf, tidy, TITLES, type Results, type Table, type TableName } from './results.js';
import type { benchmark as pageApi, GpuSuite } from './runner.js';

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
/** In software, WebGPU runs only on SwiftShader, so its table puts WebGL there too. */
const stackFor = (table: unknown): Stack =>
  table === 'webgpu' && stack === 'llvmpipe' ? 'swiftshader' : stack;
const processor = `${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
const server = await serve('dist');

/** Runs in a new browser, so that no table inherits another table's memory. */
async function inBrowser<Argument, Result>(
  run: (argument: Argument) => Promise<Result>,
  argument: Argument,
): Promise<[Result, string]> {
  // The flag puts ctx.filter on the same device as WebGL.
  const setup = argument === 'webgpu' ? { webgpu: true } : { chromiumFlags: ['--enable-gpu-rasterization'] };
  const browser = await launch(stackFor(argument), setup);
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.setViewport({ width: 1920, height: 1080 });
    await page.goto(server.origin);
    await page.addScriptTag({ url: 'runner.js', type: 'module' });
    return [
      (await page.evaluate(run as (argument: unknown) => Promise<Result>, argument)) as Result,
      await browser.version(),
    ];
  } finally {
    await browser.close();
  }
}

async function measureInBrowser(name?: GpuSuite): Promise<Table> {
  const [table, version] = await inBrowser((suite) => benchmark.runSuite(suite), name);
  return { ...table, device: `${version.replace(/\/(\d+).*/, ' $1')}, ${table.device}, ${processor}` };
}

async function measurePages(recorded?: Table): Promise<Table> {
  const scenarios = scenariosMatching(process.env.BLUR_GREP);
  const table = await measureInBrowser();
  // A table names one device, which must be true of all its rows.
  if (recorded && scenarios.length < SCENARIOS.length && recorded.device !== table.device)
    throw new Error(
      `The other pages were recorded on "${recorded.device}", and this is "${table.device}". Unset BLUR_GREP to record them all.`,
    );
  return { ...table, rows: mergeRows(recorded?.rows ?? [], tidy(await pageSuite(stack, scenarios))) };
}

async function measure(name: TableName, recorded?: Table): Promise<Table> {
  if (name === 'pages') return measurePages(recorded);
  if (!(name in CPU_SUITES)) return measureInBrowser(name as GpuSuite);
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
  const table = await measure(name, results[name]);
  results[name] = table;
  console.log(`\n${TITLES[name]}: ${table.device}${table.software ? ' (rendered in software)' : ''}`);
  console.table(table.rows, columnsOf(table.rows));
  await writeFile(FILE, `${JSON.stringify(results).replaceAll('{"name"', '\n{"name"')}\n`);
}
server.close();
