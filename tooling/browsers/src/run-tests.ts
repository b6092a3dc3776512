// Runs the working directory's browser tests (or the files given) on each selected stack in turn.
// A package configures its runs by exporting the fields of `PackageSetup` from `test/server.ts`.
import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner, type TestRunnerConfig } from '@web/test-runner';
import { startOwnDisplay } from './display.js';
import { startBrowser, commandsPlugin } from './launchers.js';
import { REPOSITORY_ROOT, sharedDataFolder } from './shared-data.js';
import { defaultStack, isWebKit, selectedStacks, type Setup, type Stack } from './stacks.js';
import { totalsOf, totalsReporter } from './totals-reporter.js';

type Plugins = NonNullable<TestRunnerConfig['plugins']>;
type Middleware = NonNullable<TestRunnerConfig['middleware']>[number];

const DATA_ROUTE = '/shared-data/';

/** Serves the shared test images. A folder gives a JSON list of its files, or `null` if there is no shared data. */
const serveSharedData: Middleware = async (context, next) => {
  if (!context.path.startsWith(DATA_ROUTE) || context.path.includes('..')) return next();
  const folder = sharedDataFolder();
  const path = join(folder ?? '', context.path.slice(DATA_ROUTE.length));
  if (folder && (await stat(path)).isFile()) {
    context.type = extname(path);
    context.body = await readFile(path);
  } else {
    context.type = 'json';
    context.body = JSON.stringify(folder ? await readdir(path) : null);
  }
  return undefined;
};

/** Test files, and how their browser is started. */
interface Run extends Setup {
  files: string[];
  /** The stacks that run these files. By default, all do. */
  stacks?: Stack[];
}

interface PackageSetup {
  /** Of several Chromium stacks, only the first runs the tests, since they do not depend on the graphics driver. */
  oneChromiumIsEnough?: boolean;
  /** The exceptions to `oneChromiumIsEnough`: files that test the driver's arithmetic. */
  filesForEveryChromium?: string[];
  /** Turns WebGPU on. If it is `required`, WebKit, which has none here, does not run the tests. */
  webgpu?: 'required' | 'where available';
  plugins?: Plugins;
  middleware?: Middleware;
  /** Files that need a browser of their own. They live outside `test/browser`. */
  extraRuns?: Run[];
}

const setupPath = resolve('test/server.ts');
const {
  oneChromiumIsEnough = false,
  filesForEveryChromium = [],
  webgpu,
  plugins = [],
  middleware,
  extraRuns = [],
}: PackageSetup = existsSync(setupPath)
  ? ((await import(pathToFileURL(setupPath).href)) as PackageSetup)
  : {};

async function passesOn(stack: Stack, { files, ...setup }: Run, grep: string | undefined): Promise<boolean> {
  console.log(`\nBrowser tests on ${stack}${setup.pixelRatio ? ` at pixel ratio ${setup.pixelRatio}` : ''}`);
  const browser = await startBrowser(stack, { webgpu: !!webgpu, ...setup });
  const runner = await startTestRunner({
    autoExitProcess: false,
    readCliArgs: false,
    readFileConfig: false,
    config: {
      files,
      rootDir: REPOSITORY_ROOT,
      hostname: '127.0.0.1',
      // The runner takes the first free port from this one up. Suites that start together must not race for it.
      port: 20_000 + 10 * (process.pid % 1000),
      nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
      concurrency: 1,
      browserStartTimeout: 120_000,
      testsStartTimeout: 120_000,
      testsFinishTimeout: 1_800_000,
      testFramework: { config: { timeout: Number(process.env.BLUR_TIMEOUT ?? 300_000), grep } },
      browsers: [browser.launcher],
      reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter(stack)],
      middleware: middleware ? [serveSharedData, middleware] : [serveSharedData],
      plugins: [esbuildPlugin({ ts: true, target: 'es2022' }), commandsPlugin(browser), ...plugins],
    },
  });
  if (!runner) return false;
  await new Promise((done) => runner.on('finished', done));
  const { passed, failed } = totalsOf([...runner.sessions.all()]);
  await runner.stop();
  browser.close?.();
  return passed > 0 && failed === 0;
}

/** Tests marked "(long)" do not depend on the browser, so only the first stack in BLUR_BROWSERS runs them. */
const NOT_LONG = '^(?!.*\\(long\\))';

function runsFor(named: string[]): Run[] {
  if (!named.length) return [{ files: ['test/browser/**/*.test.ts'] }, ...extraRuns];
  const ordinary = named.filter((file) => !extraRuns.some(({ files }) => files.includes(file)));
  const extra = extraRuns.filter(({ files }) => files.some((file) => named.includes(file)));
  return ordinary.length ? [{ files: ordinary }, ...extra] : extra;
}

// The tests compile thousands of shaders and run each on few pixels, so llvmpipe's optimiser costs more than it saves.
process.env.GALLIVM_PERF ??= 'nopt';

let allPassed = true;
const isChromium = (stack: Stack): boolean => stack !== 'firefox' && !isWebKit(stack);
const selected = selectedStacks().length ? selectedStacks() : [await defaultStack()];
const firstChromium = selected.find(isChromium);
const isRepeat = (stack: Stack): boolean =>
  oneChromiumIsEnough && isChromium(stack) && stack !== firstChromium;
const stacks = selected
  .filter((stack) => !isRepeat(stack) || filesForEveryChromium.length)
  .filter((stack) => webgpu !== 'required' || !isWebKit(stack));
const given = process.argv.slice(2);
if (process.platform === 'linux' && !stacks.every(isChromium)) await startOwnDisplay();
for (const [index, stack] of stacks.entries()) {
  const grep = process.env.BLUR_GREP ?? (index || !process.env.BLUR_BROWSERS ? NOT_LONG : undefined);
  for (const run of runsFor(isRepeat(stack) && !given.length ? filesForEveryChromium : given)) {
    if (run.stacks?.includes(stack) !== false && !(await passesOn(stack, run, grep))) allPassed = false;
  }
}
process.exit(allPassed ? 0 : 1);
