// Runs the working directory's browser tests (or the files given) on each selected stack in turn.
// A package adds its own server plugins by exporting `plugins` from `test/server.ts`.
import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner, type TestRunnerConfig } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { REPOSITORY_ROOT, sharedDataFolder } from './shared-data.js';
import { launchOptions, selectedStacks, type Stack } from './stacks.js';
import { totalsOf, totalsReporter } from './totals-reporter.js';

type Plugins = NonNullable<TestRunnerConfig['plugins']>;
type Middleware = NonNullable<TestRunnerConfig['middleware']>[number];

const DATA_ROUTE = '/shared-data/';

/** Serves the outside pictures; a folder answers with its file names, and missing data with `null`. */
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

async function packagePlugins(): Promise<Plugins> {
  const path = resolve('test/server.ts');
  return existsSync(path) ? ((await import(pathToFileURL(path).href)) as { plugins: Plugins }).plugins : [];
}

async function passesOn(stack: Stack, files: string[], grep: string | undefined): Promise<boolean> {
  console.log(`\nBrowser tests on ${stack}`);
  const runner = await startTestRunner({
    autoExitProcess: false,
    readCliArgs: false,
    readFileConfig: false,
    config: {
      files,
      rootDir: REPOSITORY_ROOT,
      hostname: '127.0.0.1',
      // The runner takes the first free port from here, so suites that start together start apart.
      port: 20_000 + 10 * (process.pid % 1000),
      nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
      concurrency: 1,
      browserStartTimeout: 120_000,
      testsStartTimeout: 120_000,
      testsFinishTimeout: 600_000,
      testFramework: { config: { timeout: 120_000, grep } },
      browsers: [chromeLauncher({ launchOptions: await launchOptions(stack) })],
      reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter],
      middleware: [serveSharedData],
      plugins: [esbuildPlugin({ ts: true, target: 'es2022' }), ...(await packagePlugins())],
    },
  });
  if (!runner) return false;
  await new Promise((done) => runner.on('finished', done));
  const { passed, failed } = totalsOf([...runner.sessions.all()]);
  await runner.stop();
  return passed > 0 && failed === 0;
}

/** Tests marked "(long)" are about sizes and not browsers, so only the first stack runs them. */
const NOT_LONG = '^(?!.*\\(long\\))';

const files = process.argv.length > 2 ? process.argv.slice(2) : ['test/browser/**/*.test.ts'];
let allPassed = true;
for (const [index, stack] of selectedStacks().entries()) {
  if (!(await passesOn(stack, files, process.env.BLUR_GREP ?? (index ? NOT_LONG : undefined))))
    allPassed = false;
}
process.exit(allPassed ? 0 : 1);
