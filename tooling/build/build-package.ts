// Builds the package in the working directory: one module for each `./dist/NAME.js` in its exports map
// that has a `src/NAME.ts`, and declarations beside them.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { inlineShaders, inlineTwgl } from './plugins.js';

// A package adds its own plugins by exporting `plugins` from `build.ts`.
const own = existsSync('build.ts')
  ? ((await import(pathToFileURL('build.ts').href)) as { plugins: Plugin[] }).plugins
  : [];

const manifest = JSON.parse(await readFile('package.json', 'utf8')) as { exports: unknown };
const entryPoints = [...JSON.stringify(manifest.exports).matchAll(/"\.\/dist\/([\w/-]+)\.js"/g)]
  .map(([, name]) => `src/${name}.ts`)
  .filter((path) => existsSync(path));

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: [...new Set(entryPoints)],
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  plugins: [inlineShaders, inlineTwgl, ...own],
});
execSync('tsc --noEmit false --declaration --emitDeclarationOnly --stripInternal --outDir dist', {
  stdio: 'inherit',
});
